import type { AstroIntegration } from "astro";
import { writeFileSync } from "node:fs";
import type { Plugin } from "vite";
import { bundleScript } from "./bundle-script.ts";
import { recoveryScript } from "./recovery-script.ts";
import { SANDBOX_ENTRIES } from "./sandbox-scripts.ts";
import { licenceNotices, packageFolderOf } from "./licences.ts";

/** Shipped without passing through Vite's bundles. */
const UNBUNDLED = [
  "@fontsource-variable/fraunces", // subset by scripts/artwork.ts
  "astro",
  "minisearch", // in the search, as is the next
  "stemmer",
];

/** Adds the routes that are not in content/, finishes each page's HTML, and writes the licence notices of all it ships. */
export function siteBuild(): AstroIntegration {
  const shipped = new Set(UNBUNDLED.map((name) => `node_modules/${name}`));

  function note(moduleIds: string[]): void {
    for (const folder of moduleIds.map(packageFolderOf)) if (folder) shipped.add(folder);
  }

  const notePackages = (): Plugin => ({
    name: "note-shipped-packages",
    applyToEnvironment: ({ config }) => config.consumer === "client",
    renderChunk(_code, { moduleIds }): undefined {
      note(moduleIds);
      // A plugin that bundles for itself, as Monaco's does, says here what went in.
      for (const id of moduleIds) note(this.getModuleInfo(id)?.meta.bundledFiles ?? []);
    },
  });

  return {
    name: "site-build",
    hooks: {
      "astro:config:setup": ({ addMiddleware, injectRoute, injectScript, updateConfig }) => {
        injectScript("page", 'import "/src/site/page-script.ts";');
        injectRoute({
          pattern: "404",
          entrypoint: new URL("../site/NotFound.astro", import.meta.url),
        });
        injectRoute({
          pattern: "checks/[...id].json",
          entrypoint: new URL("../course/check-route.ts", import.meta.url),
        });
        injectRoute({
          pattern: "embed",
          entrypoint: new URL("../site/embed/Embed.astro", import.meta.url),
        });
        injectRoute({
          pattern: "option.ts",
          entrypoint: new URL("../reference/option-file-route.ts", import.meta.url),
        });
        addMiddleware({ order: "pre", entrypoint: new URL("middleware.ts", import.meta.url) });
        updateConfig({
          vite: {
            plugins: [notePackages(), recoveryScript()],
            worker: { plugins: () => [notePackages()] },
          },
        });
      },
      "astro:build:done": async ({ dir }) => {
        // Vite sees the sandbox's scripts only as strings.
        for (const entry of Object.values(SANDBOX_ENTRIES)) {
          note((await bundleScript(entry, "browser")).inputs);
        }
        writeFileSync(new URL("licences.txt", dir), licenceNotices(shipped));
      },
    },
  };
}
