import { build } from "esbuild";
import type { Plugin } from "vite";
import { BROWSER_TARGETS } from "./browsers.ts";

const MODULE = "virtual:recovery-script";
const RESOLVED = `\0${MODULE}`;

/** Provides the script that recovers from missing files as a string, for the head of every page. */
export function recoveryScript(): Plugin {
  return {
    name: "recovery-script",
    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),
    async load(id) {
      if (id !== RESOLVED) return undefined;
      const { outputFiles } = await build({
        entryPoints: ["src/site/recovery/main.ts"],
        bundle: true,
        minify: true,
        write: false,
        target: BROWSER_TARGETS,
      });
      return `export const recoveryScript = ${JSON.stringify(outputFiles[0]?.text)};`;
    },
  };
}
