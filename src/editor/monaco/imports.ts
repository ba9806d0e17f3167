import { languages, Range } from "monaco-editor/editor";
import { importEdit } from "../import-edit.ts";

const { Class, Function } = languages.CompletionItemKind;
const EXPORTS = { Some: Function, None: Function, Option: Class };

/** Monaco's TypeScript offers only names that are in scope. These bring their import with them. */
export function completeWithImports(): void {
  languages.registerCompletionItemProvider("typescript", {
    provideCompletionItems(model, position) {
      const { lineNumber } = position;
      const { startColumn, endColumn } = model.getWordUntilPosition(position);
      const range = new Range(lineNumber, startColumn, lineNumber, endColumn);
      const code = model.getValue();
      const lead = code.slice(0, model.getOffsetAt(range.getStartPosition()));
      const isMemberOrImport = /(?:[^.]\.|\bimport\s[^;"']*)$/.test(lead);
      if (isMemberOrImport) return { suggestions: [] };

      const suggestions = Object.entries(EXPORTS).flatMap(([name, kind]) => {
        const edit = importEdit(code, name);
        if (!edit) return [];
        const place = Range.fromPositions(
          model.getPositionAt(edit.start),
          model.getPositionAt(edit.end),
        );
        return {
          label: { label: name, description: "option-defaults" },
          kind,
          range,
          insertText: name,
          sortText: "0",
          additionalTextEdits: [{ range: place, text: edit.text }],
        };
      });
      return { suggestions };
    },
  });
}
