import { build, type Plugin } from "esbuild";
import { globSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { REFUSED_GLOBALS, REMOVED_GLOBALS } from "../protocol/withheld-globals.ts";
import { BROWSER_TARGETS } from "./browsers.ts";
import { Patches, type Patch } from "./patches.ts";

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

const PATCHES: Patch[] = [
  {
    // Opens the right-click menu among the other widgets. Inside the lab, the pane would cover it.
    file: "monaco-editor/esm/vs/editor/contrib/contextmenu/browser/contextmenu.js",
    replacements: [[/useWindowContainerForShadowRoot: .*,$/gm, ""]],
  },
  {
    // Monaco's TypeScript support imports every feature there is; features.ts chooses instead.
    file: "monaco-editor/esm/vs/internal/common/workers.js",
    replacements: [[/^import '.*';$/gm, ""]],
  },
  {
    // Undeclares what the sandbox withholds, so that Monaco neither offers nor accepts it.
    file: "monaco-editor/esm/vs/languages/features/typescript/lib/lib.js",
    replacements: [...REFUSED_GLOBALS, ...REMOVED_GLOBALS].map((name) =>
      /^[A-Z]/.test(name)
        ? [new RegExp(`declare var ${name}:`, "g"), `type ${name}Constructor =`]
        : [new RegExp(`declare function ${name}\\(.*?;`, "g"), ";"],
    ),
  },
];

function applying(patches: Patches): Plugin {
  return {
    name: "patch-monaco",
    setup(bundler): void {
      bundler.onLoad({ filter: /monaco-editor.*\.js$/ }, ({ path }) => {
        const contents = patches.load(path);
        return contents === undefined ? undefined : { contents };
      });
    },
  };
}

export async function bundleMonaco(): Promise<MonacoBundle> {
  const patches = new Patches(PATCHES);
  const { outputFiles, metafile } = await build({
    entryPoints: {
      main: "./src/editor/monaco/editor.ts",
      editor: "monaco-editor/editor/editor.worker",
      typescript: "monaco-editor/languages/features/typescript/ts.worker",
    },
    bundle: true,
    format: "esm",
    target: BROWSER_TARGETS,
    minify: true,
    loader: { ".ttf": "dataurl" },
    define: { TYPE_SOURCES: JSON.stringify(typeSources()) },
    plugins: [applying(patches)],
    outdir: "monaco",
    write: false,
    metafile: true,
    logLevel: "error",
  });
  patches.assertAllApplied();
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
