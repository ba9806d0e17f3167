import { build, type Plugin } from "esbuild";
import { globSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { BROWSER_TARGETS } from "./browsers.ts";
import { translatedPatterns } from "./grammar-patterns.ts";
import { iconsNamedIn } from "./monaco-icons.ts";
import { MONACO_PATCHES } from "./monaco-patches.ts";
import { Patches } from "./patches.ts";

export interface MonacoBundle {
  script: string;
  style: string;
  worker: string;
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

async function withFewerIcons(style: string, inputs: string[]): Promise<string> {
  const [source, font] =
    /url\(data:font\/ttf;base64,([^)]+)\) ?format\("truetype"\)/.exec(style) ?? [];
  if (!source || !font) throw new Error("Monaco's styles no longer hold its icon font.");
  const icons = await iconsNamedIn(
    inputs.filter((path) => path.includes("monaco-editor")),
    Buffer.from(font, "base64"),
  );
  return style.replace(source, `url(data:font/woff2;base64,${icons.toString("base64")})`);
}

export async function bundleMonaco(): Promise<MonacoBundle> {
  const patches = new Patches(MONACO_PATCHES);
  const { outputFiles, metafile } = await build({
    entryPoints: {
      main: "./src/editor/monaco/editor.ts",
      worker: "./src/editor/monaco/worker.ts",
    },
    bundle: true,
    format: "esm",
    target: BROWSER_TARGETS,
    minify: true,
    loader: { ".ttf": "dataurl" },
    define: {
      TYPE_SOURCES: JSON.stringify(typeSources()),
      TRANSLATED_PATTERNS: JSON.stringify(translatedPatterns()),
    },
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
  const inputs = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const style = await withFewerIcons(output("main.css"), inputs);
  return { script: output("main.js"), style, worker: output("worker.js"), inputs };
}
