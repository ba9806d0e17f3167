import starlight from "@astrojs/starlight";
import { defineConfig } from "astro/config";
import { trimCompiler } from "./src/build/trim-compiler.ts";
import { reloadOnLessonEdits } from "./src/build/reload-lessons.ts";
import { lowerForBrowsers } from "./src/build/browsers.ts";
import { brotli } from "./src/build/brotli.ts";
import { chunks } from "./src/build/chunks.ts";
import { largeFiles } from "./src/build/large-files.ts";
import { offline } from "./src/build/offline.ts";
import { sandboxRuntime } from "./src/build/sandbox-scripts.ts";
import { search } from "./src/build/search/index.ts";
import { siteBuild } from "./src/build/site.ts";
import { starlightOptions } from "./src/site/starlight-options.ts";

export default defineConfig({
  site: process.env.SITE_URL || undefined,
  base: process.env.BASE_PATH || "/",
  trailingSlash: "always",
  prefetch: false,
  devToolbar: { enabled: false },
  // Code is coloured by editor/Code.astro.
  markdown: { syntaxHighlight: false },
  integrations: [starlight(starlightOptions()), siteBuild(), search(), offline(), brotli()],
  vite: {
    plugins: [sandboxRuntime(), reloadOnLessonEdits(), largeFiles(), lowerForBrowsers(), chunks()],
    oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
    worker: { format: "es", plugins: () => [trimCompiler()] },
    // The dev server does not look inside workers, and would reload the page at the first run.
    optimizeDeps: { entries: ["src/sandbox/compile-worker.ts"] },
  },
});
