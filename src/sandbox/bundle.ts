import { build } from "esbuild";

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
    target: "es2023",
    // Names stay: the library's functions print under them, and `keepNames` slows every closure.
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: "none",
  });
  return { code: outputFiles[0]?.text ?? "", inputs: Object.keys(metafile.inputs) };
}
