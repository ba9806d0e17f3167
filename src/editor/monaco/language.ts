import { languages } from "monaco-editor/editor";
import { typescriptDefaults } from "monaco-editor/languages/features/typescript/register";
import { IMPORTABLE_FILES } from "./project.ts";

export function setUpTypeScript(): void {
  // Suggestions fade unused names, which an unfinished exercise is full of.
  typescriptDefaults.setDiagnosticsOptions({ noSuggestionDiagnostics: true });
  typescriptDefaults.setModeConfiguration({
    completionItems: true,
    diagnostics: true,
    hovers: true,
    signatureHelp: true,
  });
  // The worker has its own copy. This one is for errors that point into these files.
  typescriptDefaults.setExtraLibs(IMPORTABLE_FILES);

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
