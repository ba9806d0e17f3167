import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { minifySync } from "vite";
import { BROWSER_TARGETS } from "./browsers.ts";

export interface Bundle {
  code: string;
  /** The files that went into it, relative to the project. */
  inputs: string[];
}

/** Shortens the names that no reader sees. They see those of functions, and the library's in errors. */
function shortenNames(code: string, inputs: string[]): string {
  const library = inputs.filter((path) => path.startsWith("src/option/"));
  const words = library.flatMap((path) => readFileSync(path, "utf8").match(/\w{2,}/g) ?? []);
  const mangle = { keepNames: true, reserved: [...new Set(words)] };
  const { code: shortened, errors } = minifySync("script.js", code, { compress: false, mangle });
  if (errors[0]) throw new Error(errors[0].message);
  return shortened;
}

/** Bundles an entry into one script, for a realm that cannot fetch modules. */
export async function bundleScript(entry: string, platform: "browser" | "node"): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    platform,
    format: "iife",
    target: platform === "browser" ? BROWSER_TARGETS : "es2023",
    // Not names, since esbuild's way of keeping those of functions slows every closure.
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: "none",
  });
  // esbuild renames a class that refers to itself, and readers would see the new name in errors.
  const code = (outputFiles[0]?.text ?? "").replace(/\b_Option\b/g, "Option");
  const inputs = Object.keys(metafile.inputs);
  return { code: shortenNames(code, inputs), inputs };
}
