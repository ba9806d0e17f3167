import type { Plugin } from "vite";
import { bundleMonaco } from "./monaco-bundle.ts";
import { bundleTypeScript, TYPESCRIPT_FILE } from "./typescript-bundle.ts";

const MODULE = "virtual:large-files";
const RESOLVED = `\0${MODULE}`;
const DEV_PREFIX = "/@large/";

const FILE_NAMES = {
  monacoScript: "monaco.js",
  monacoStyle: "monaco.css",
  monacoWorker: "monaco-ts.worker.js",
  typescript: "full-compiler.js",
};
type File = keyof typeof FILE_NAMES;
const FILES = Object.entries(FILE_NAMES) as [File, string][];

interface Bundle extends Record<File, string> {
  /** The files that went into it, for the licence notices. */
  inputs: string[];
}

async function bundleAll(): Promise<Bundle> {
  const [monaco, typescript] = await Promise.all([bundleMonaco(), bundleTypeScript()]);
  return {
    monacoScript: monaco.script,
    monacoStyle: monaco.style,
    monacoWorker: monaco.worker,
    typescript,
    inputs: [...monaco.inputs, TYPESCRIPT_FILE],
  };
}

/**
 * Serves Monaco and TypeScript as four whole files, whose addresses `virtual:large-files` exports.
 * Outside Vite's module graph, Monaco's styles stay off pages that never load it,
 * and the page decides when each file is fetched and when it is run.
 */
export function largeFiles(): Plugin {
  return {
    name: "large-files",

    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),

    async load(id) {
      if (id !== RESOLVED) return undefined;
      const bundle = this.environment.mode === "build" ? await bundleAll() : undefined;
      const code = FILES.map(([key, name]) => {
        const asset = bundle && this.emitFile({ type: "asset", name, source: bundle[key] });
        const url = asset ? `import.meta.ROLLUP_FILE_URL_${asset}` : `"${DEV_PREFIX}${name}"`;
        return `export const ${key} = ${url};`;
      }).join("\n");
      return { code, meta: { bundledFiles: bundle?.inputs } };
    },

    configureServer(server) {
      let bundle: Promise<Bundle> | undefined;
      server.watcher.on("all", (_event, path) => {
        if (/\b(?:editor|option|fakes)\b/.test(path)) bundle = undefined;
      });
      server.middlewares.use((request, response, next) => {
        const [key] = FILES.find(([, name]) => request.url === DEV_PREFIX + name) ?? [];
        if (!key) return next();
        (bundle ??= bundleAll()).then((files) => response.end(files[key]), next);
      });
    },
  };
}
