import { editor, languages, Uri } from "monaco-editor/editor";
import {
  getTypeScriptWorker,
  ModuleKind,
  ScriptTarget,
  typescriptDefaults,
} from "monaco-editor/languages/features/typescript/register";

/** Filled in by build/monaco-bundle.ts. */
declare const TYPE_SOURCES: Record<string, string>;

// Values of TypeScript's own enums that Monaco's copies leave out.
const BUNDLER_RESOLUTION: number = 100;
const EVERY_FILE_IS_A_MODULE = 3;

export function setUpTypeScript(): void {
  typescriptDefaults.setCompilerOptions({
    strict: true,
    target: ScriptTarget.ESNext,
    module: ModuleKind.ESNext,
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
  typescriptDefaults.setExtraLibs(
    Object.entries(TYPE_SOURCES).map(([path, content]) => ({
      filePath: `file:///${path}`,
      content,
    })),
  );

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

/** Sets the worker reading its declarations, which it can do while the page starts the editor. */
export async function wakeTypeScript(): Promise<void> {
  const { uri } = editor.createModel("", "typescript", Uri.file("/empty.ts"));
  const worker = await (await getTypeScriptWorker())(uri);
  void worker.getSemanticDiagnostics(uri.toString());
}
