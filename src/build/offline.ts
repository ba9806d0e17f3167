import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import { build } from "esbuild";
import { BROWSER_TARGETS } from "./browsers.ts";
import { describeDeployment } from "./describe-deployment.ts";
import { WORKER_FILE } from "../offline/manifest.ts";

/** Goes after the integrations that write files, because it records the finished files. */
export function offline(): AstroIntegration {
  return {
    name: "offline",
    hooks: {
      async "astro:build:done"({ dir }): Promise<void> {
        const directory = fileURLToPath(dir);
        // Outside Vite: a service worker needs a fixed name at the root, and no imports.
        await build({
          entryPoints: ["src/offline/service-worker.ts"],
          outfile: join(directory, WORKER_FILE),
          bundle: true,
          minify: true,
          target: BROWSER_TARGETS,
        });
        describeDeployment(directory);
      },
    },
  };
}
