import { KeyCode, Range, Selection, type editor } from "monaco-editor/editor";
import type { Span } from "../../report/types.ts";
import type { Pairs } from "../pairs.ts";
import type { TextChange } from "../plain/indent.ts";

/** Closes brackets and quotes by the plain editor's rules, in place of Monaco's own. */
export function closePairs(
  monaco: editor.IStandaloneCodeEditor,
  input: HTMLElement,
  pairs: Pairs,
): void {
  /** Returns whether the rule had anything to do. */
  function apply(rule: (code: string, at: Span) => TextChange | undefined): boolean {
    const model = monaco.getModel();
    const [selection, ...others] = monaco.getSelections() ?? [];
    if (!model || !selection || others.length > 0) return false;
    const code = model.getValue();
    const change = rule(code, {
      start: model.getOffsetAt(selection.getStartPosition()),
      end: model.getOffsetAt(selection.getEndPosition()),
    });
    if (!change) return false;

    const { start, end, text, select } = change;
    const place = (offset: number): ReturnType<typeof model.getPositionAt> =>
      model.getPositionAt(offset);
    const caret = start + text.length;
    monaco.trigger("keyboard", "hideSuggestWidget", undefined);
    if (code.slice(start, end) !== text)
      monaco.executeEdits("keyboard", [
        { range: Range.fromPositions(place(start), place(end)), text },
      ]);
    const after = Selection.fromPositions(
      place(select?.start ?? caret),
      place(select?.end ?? caret),
    );
    monaco.setSelection(after, "keyboard");
    monaco.revealPosition(after.getPosition());
    return true;
  }

  input.addEventListener("beforeinput", (event) => {
    const { inputType, data, isComposing } = event;
    if (inputType !== "insertText" || isComposing || !data) return;
    if (!apply((code, at) => pairs.type(code, at, data))) return;
    event.preventDefault();
    if (data === "(") monaco.trigger("keyboard", "editor.action.triggerParameterHints", undefined);
  });

  monaco.onKeyDown((event) => {
    const { keyCode, ctrlKey, metaKey, altKey } = event;
    if (keyCode !== KeyCode.Backspace || ctrlKey || metaKey || altKey) return;
    if (!apply((code, at) => pairs.deleteBackward(code, at))) return;
    event.preventDefault();
    event.stopPropagation();
  });
}
