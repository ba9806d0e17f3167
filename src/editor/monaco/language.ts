import { languages } from "monaco-editor/editor";
import {
  ModuleKind,
  ScriptTarget,
  typescriptDefaults,
} from "monaco-editor/languages/features/typescript/register";

/** Filled in by build/monaco-bundle.ts. */
declare const TYPE_SOURCES: Record<string, string>;

// Values of TypeScript's own enums that Monaco's copies leave out.
const BUNDLER_RESOLUTION: number = 100;
const EVERY_FILE_IS_A_MODULE = 3;

/** Monaco's TypeScript is older than these two methods. */
const MAP_METHODS = ["Map", "WeakMap"].map(
  (name) => `interface ${name}<K${name === "Map" ? "" : " extends WeakKey"}, V> {
  /** Returns the value at \`key\`, storing \`value\` there first if there is none. Eager: \`value\` is always evaluated. */
  getOrInsert(key: K, value: V): V;
  /** Returns the value at \`key\`, storing what \`compute\` returns first if there is none. Lazy: \`compute\` runs only then. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V;
}`,
);

export function setUpTypeScript(): void {
  typescriptDefaults.setCompilerOptions({
    strict: true,
    target: ScriptTarget.ESNext,
    module: ModuleKind.ESNext,
    moduleResolution: BUNDLER_RESOLUTION,
    // So labs share no scope, and each may await at its top level.
    moduleDetection: EVERY_FILE_IS_A_MODULE,
    // The reader's code runs in a worker.
    lib: ["lib.esnext.d.ts", "lib.webworker.d.ts", "lib.webworker.iterable.d.ts"],
    allowImportingTsExtensions: true,
    allowNonTsExtensions: true,
    noEmit: true,
    paths: {
      "option-defaults": ["file:///src/option/index.ts"],
      "option-defaults/fakes/*": ["file:///content/fakes/*.ts"],
    },
  });
  // Suggestions fade unused names, which an unfinished exercise is full of.
  typescriptDefaults.setDiagnosticsOptions({ noSuggestionDiagnostics: true });
  typescriptDefaults.setModeConfiguration({
    completionItems: true,
    diagnostics: true,
    hovers: true,
    signatureHelp: true,
  });
  typescriptDefaults.setExtraLibs([
    { filePath: "file:///map-methods.d.ts", content: MAP_METHODS.join("\n") },
    ...Object.entries(TYPE_SOURCES).map(([path, content]) => ({
      filePath: `file:///${path}`,
      content,
    })),
  ]);

  languages.register({ id: "typescript", aliases: ["ts"] });
  languages.setLanguageConfiguration("typescript", {
    comments: { lineComment: "//", blockComment: ["/*", "*/"] },
    brackets: [
      ["{", "}"],
      ["[", "]"],
      ["(", ")"],
    ],
    colorizedBracketPairs: [],
  });
}
