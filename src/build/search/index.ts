import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import { build } from "esbuild";
import { SEARCH_FILE } from "../../protocol/sections.ts";
import { BROWSER_TARGETS } from "../browsers.ts";
import { siteSections } from "./site-sections.ts";

/** Writes the search and the site's sections as one script. Goes before `offline`, which lists it. */
export function search(): AstroIntegration {
  return {
    name: "search",
    hooks: {
      async "astro:build:done"({ dir }): Promise<void> {
        const directory = fileURLToPath(dir);
        // Outside Vite, which has finished before there are pages to read.
        await build({
          stdin: {
            contents: `
              import { createSearch } from "./src/site/search/ranking.ts";
              export const search = createSearch(${JSON.stringify(siteSections(directory))});`,
            resolveDir: ".",
          },
          outfile: join(directory, SEARCH_FILE),
          bundle: true,
          minify: true,
          format: "esm",
          target: BROWSER_TARGETS,
        });
      },
    },
  };
}
