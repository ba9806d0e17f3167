import type { Plugin } from "vite";
import { bundleMonaco, type MonacoBundle, type MonacoFile } from "./monaco-bundle.ts";

const MODULE = "virtual:monaco-files";
const RESOLVED = `\0${MODULE}`;
const DEV_PREFIX = "/@monaco/";

const FILE_NAMES: Record<MonacoFile, string> = {
  script: "monaco.js",
  style: "monaco.css",
  editorWorker: "monaco-editor.worker.js",
  typescriptWorker: "monaco-ts.worker.js",
};
const FILES = Object.entries(FILE_NAMES) as [MonacoFile, string][];

/**
 * Serves Monaco as four whole files, whose addresses `virtual:monaco-files` exports.
 * Outside Vite's module graph, its styles stay off pages that never load it,
 * and a download that failed can be asked for again.
 */
export function monacoFiles(): Plugin {
  return {
    name: "monaco-files",

    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),

    async load(id) {
      if (id !== RESOLVED) return undefined;
      const bundle = this.environment.mode === "build" ? await bundleMonaco() : undefined;
      const code = FILES.map(([key, name]) => {
        const asset = bundle && this.emitFile({ type: "asset", name, source: bundle[key] });
        const url = asset ? `import.meta.ROLLUP_FILE_URL_${asset}` : `"${DEV_PREFIX}${name}"`;
        return `export const ${key} = ${url};`;
      }).join("\n");
      return { code, meta: { bundledFiles: bundle?.inputs } };
    },

    configureServer(server) {
      let bundle: Promise<MonacoBundle> | undefined;
      server.watcher.on("all", (_event, path) => {
        if (/\b(?:editor|option|fakes)\b/.test(path)) bundle = undefined;
      });
      server.middlewares.use((request, response, next) => {
        const path = request.url?.split("?")[0];
        const [key] = FILES.find(([, name]) => path === DEV_PREFIX + name) ?? [];
        if (!key) return next();
        response.setHeader("Content-Type", key === "style" ? "text/css" : "text/javascript");
        (bundle ??= bundleMonaco()).then((files) => response.end(files[key]), next);
      });
    },
  };
}
