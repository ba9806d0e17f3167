import type { AstroIntegration } from "astro";
import { writeFileSync } from "node:fs";
import type { Plugin } from "vite";
import { licenceNotices, packageFolderOf } from "./licences.ts";

/** Shipped without passing through Vite's bundles. */
const UNBUNDLED = [
  "@fontsource-variable/fraunces", // subset by scripts/artwork.ts
  "astro",
  "node-inspect-extracted", // inside the sandbox's runtime, which is one string to Vite
  "pagefind",
];

/** Adds the 404 page, finishes each page's HTML, and writes the licence notices of all it ships. */
export function siteBuild(): AstroIntegration {
  const shipped = new Set(UNBUNDLED.map((name) => `node_modules/${name}`));

  const notePackages = (): Plugin => ({
    name: "note-shipped-packages",
    applyToEnvironment: ({ config }) => config.consumer === "client",
    renderChunk(_code, { moduleIds }): undefined {
      for (const folder of moduleIds.map(packageFolderOf)) if (folder) shipped.add(folder);
    },
  });

  return {
    name: "site-build",
    hooks: {
      "astro:config:setup": ({ addMiddleware, injectRoute, updateConfig }) => {
        injectRoute({ pattern: "404", entrypoint: new URL("../NotFound.astro", import.meta.url) });
        addMiddleware({ order: "pre", entrypoint: new URL("middleware.ts", import.meta.url) });
        updateConfig({
          vite: { plugins: [notePackages()], worker: { plugins: () => [notePackages()] } },
        });
      },
      "astro:build:done": ({ dir }) => {
        writeFileSync(new URL("licences.txt", dir), licenceNotices(shipped));
      },
    },
  };
}
