import { resolve } from "node:path";
import type { Plugin } from "vite";
import { bundleScript } from "./bundle-script.ts";

const ID = "virtual:sandbox-scripts";

export const SANDBOX_ENTRIES = {
  runtime: "src/worker/browser-worker.ts",
  relay: "src/sandbox/frame-relay.ts",
};

/** Provides the sandbox's two scripts as strings, since the page must hand them over. */
export function sandboxRuntime(): Plugin {
  return {
    name: "sandbox-scripts",
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return undefined;
      let module = "";
      for (const [name, entry] of Object.entries(SANDBOX_ENTRIES)) {
        const { code, inputs } = await bundleScript(entry, "browser");
        for (const input of inputs) this.addWatchFile(resolve(input));
        module += `export const ${name} = ${JSON.stringify(code)};\n`;
      }
      return module;
    },
  };
}
