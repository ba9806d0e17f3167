import { build, type Plugin } from "esbuild";
import { globSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { REFUSED_GLOBALS, REMOVED_GLOBALS } from "../../runtime/withheld-globals.ts";

export type MonacoFile = "script" | "style" | "editorWorker" | "typescriptWorker";

export interface MonacoBundle extends Record<MonacoFile, string> {
  /** The files that went into it, for the licence notices. */
  inputs: string[];
}

/** Monaco runs a tag's text into one line, which ruins examples; plain description is spared. */
function withReadableHovers(source: string): string {
  return source
    .replace(/(?<=^ *\*) @(?:example|eager|lazy|changes)\b.*/gm, "")
    .replace(/(?<=^ *\* )@throws An\b/gm, "Throws an");
}

/** The files that a reader's code may import, by their paths in the project. */
function typeSources(): Record<string, string> {
  const paths = globSync(["src/option/*.ts", "content/fakes/*.ts"]).sort();
  return Object.fromEntries(
    paths.map((path) => [
      path.replaceAll("\\", "/"),
      withReadableHovers(readFileSync(path, "utf8")),
    ]),
  );
}

/** Monaco's TypeScript support imports every feature there is; features.ts chooses instead. */
const onlyChosenFeatures: Plugin = {
  name: "only-chosen-features",
  setup(bundler): void {
    bundler.onLoad({ filter: /monaco-editor.*internal.common.workers\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/^import '.*';$/gm, ""),
    }));
  },
};

/** Undeclares what the sandbox withholds, so that Monaco neither offers nor accepts it. */
const onlySandboxGlobals: Plugin = {
  name: "only-sandbox-globals",
  setup(bundler): void {
    const names = [...REFUSED_GLOBALS, ...REMOVED_GLOBALS].join("|");
    bundler.onLoad({ filter: /monaco-editor.*typescript.lib.lib\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8")
        .replace(new RegExp(`declare function (?:${names})\\(.*?;`, "g"), ";")
        .replace(new RegExp(`declare var (${names}):`, "g"), "type $1Constructor ="),
    }));
  },
};

export async function bundleMonaco(): Promise<MonacoBundle> {
  const { outputFiles, metafile } = await build({
    entryPoints: {
      main: "./src/editor/monaco/editor.ts",
      editor: "monaco-editor/editor/editor.worker",
      typescript: "monaco-editor/languages/features/typescript/ts.worker",
    },
    bundle: true,
    format: "esm",
    target: "es2023",
    minify: true,
    loader: { ".ttf": "dataurl" },
    define: { TYPE_SOURCES: JSON.stringify(typeSources()) },
    plugins: [onlyChosenFeatures, onlySandboxGlobals],
    outdir: "monaco",
    write: false,
    metafile: true,
    logLevel: "error",
  });
  const output = (name: string): string => {
    const file = outputFiles.find(({ path }) => basename(path) === name);
    if (!file) throw new Error(`Bundling Monaco made no ${name}.`);
    return file.text;
  };
  return {
    script: output("main.js"),
    style: output("main.css"),
    editorWorker: output("editor.js"),
    typescriptWorker: output("typescript.js"),
    inputs: Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs)),
  };
}
