import { build } from "esbuild";
import { BROWSER_TARGETS } from "./browsers.ts";

export interface Bundle {
  code: string;
  /** The files that went into it, relative to the project. */
  inputs: string[];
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
    // Names stay: the library's functions print under them, and `keepNames` slows every closure.
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: "none",
  });
  // esbuild renames a class that refers to itself, and readers would see the new name in errors.
  const code = (outputFiles[0]?.text ?? "").replace(/\b_Option\b/g, "Option");
  return { code, inputs: Object.keys(metafile.inputs) };
}
