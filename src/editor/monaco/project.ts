// What TypeScript sees around a lab's code.

/** Filled in by build/monaco-bundle.ts. */
declare const TYPE_SOURCES: Record<string, string>;

// Values of TypeScript's own enums.
const ES_NEXT = 99;
const BUNDLER_RESOLUTION = 100;
const EVERY_FILE_IS_A_MODULE = 3;

export const LIBRARY_FILE = "file:///src/option/index.ts";

export const COMPILER_OPTIONS = {
  strict: true,
  target: ES_NEXT,
  module: ES_NEXT,
  moduleResolution: BUNDLER_RESOLUTION,
  // So labs share no scope, and each may await at its top level.
  moduleDetection: EVERY_FILE_IS_A_MODULE,
  // The reader's code runs in a worker.
  lib: ["lib.esnext.d.ts", "lib.webworker.d.ts"],
  allowImportingTsExtensions: true,
  allowNonTsExtensions: true,
  noEmit: true,
  // Without it, TypeScript throws when it names a type that the code has not imported.
  pathsBasePath: "file:///",
  paths: {
    "option-defaults": [LIBRARY_FILE],
    "option-defaults/fakes/*": ["file:///content/fakes/*.ts"],
  },
};

/** The files that a reader's code may import. */
export const IMPORTABLE_FILES = Object.entries(TYPE_SOURCES).map(([path, content]) => ({
  filePath: `file:///${path}`,
  content,
}));
