import starlight from "@astrojs/starlight";
import { defineConfig } from "astro/config";
import { starlightOptions } from "./src/site/starlight-options.ts";

export default defineConfig({
  site: process.env.SITE_URL || undefined,
  base: process.env.BASE_PATH || "/",
  trailingSlash: "always",
  prefetch: false,
  devToolbar: { enabled: false },
  integrations: [starlight(starlightOptions())],
  vite: {
    plugins: [],
    oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
    worker: { format: "es" },
  },
});
