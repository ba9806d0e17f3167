import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

export async function buildBaseline(outdir: string) {
  await build({
    entryPoints: {
      main: join(import.meta.dirname, "main.ts"),
      "editor.worker": "monaco-editor/editor/editor.worker",
      "ts.worker": "monaco-editor/languages/features/typescript/ts.worker",
    },
    bundle: true,
    // Monaco's other languages then stay unloaded, as they do under any bundler.
    splitting: true,
    format: "esm",
    minify: true,
    loader: { ".ttf": "file" },
    outdir,
    logLevel: "error",
  });
  copyFileSync(join(import.meta.dirname, "index.html"), join(outdir, "index.html"));
}
