import type { Span } from "../../report/types.ts";
import type { Pairs } from "../pairs.ts";
import { breakLine, indent, outdent, type TextChange } from "./indent.ts";

/** Safari announces a script's own edit with `beforeinput`, as if it were typed. */
let scripted = false;

export function typeInto(
  textarea: HTMLTextAreaElement,
  { start, end, text, select }: TextChange,
): void {
  const caret = start + text.length;
  if (textarea.value.slice(start, end) !== text) {
    textarea.setSelectionRange(start, end);
    scripted = true;
    // Deprecated, but still the only way to edit a textarea that its own undo can reverse.
    document.execCommand(text ? "insertText" : "delete", false, text);
    scripted = false;
  }
  textarea.setSelectionRange(select?.start ?? caret, select?.end ?? caret);
}

function selectionOf(textarea: HTMLTextAreaElement): Span {
  return { start: textarea.selectionStart, end: textarea.selectionEnd };
}

/** Types as a key of the keyboard would. */
export function pressKey(textarea: HTMLTextAreaElement, pairs: Pairs, text: string): void {
  const at = selectionOf(textarea);
  typeInto(textarea, pairs.type(textarea.value, at, text) ?? { ...at, text });
}

/** Gives a textarea the indenting and the closing brackets of a code editor. */
export function assistTyping(textarea: HTMLTextAreaElement, pairs: Pairs): void {
  function instead(event: Event, change: TextChange | undefined): void {
    if (!change) return;
    event.preventDefault();
    typeInto(textarea, change);
  }

  textarea.addEventListener("keydown", (event) => {
    // Safari ends a composition before the key that confirms it; only the key code tells.
    if (event.isComposing || event.keyCode === 229) return;
    if (event.key !== "Tab" || event.ctrlKey || event.metaKey || event.altKey) return;
    instead(event, (event.shiftKey ? outdent : indent)(textarea.value, selectionOf(textarea)));
  });

  // Not `keydown`, in which a phone's keyboard does not say which key it was.
  textarea.addEventListener("beforeinput", (event) => {
    if (scripted || event.isComposing || !event.cancelable) return;
    const [code, at] = [textarea.value, selectionOf(textarea)];
    const { inputType, data } = event;
    if (inputType === "insertText") instead(event, pairs.type(code, at, data ?? ""));
    else if (inputType === "insertLineBreak") instead(event, breakLine(code, at));
    else if (inputType === "deleteContentBackward") instead(event, pairs.deleteBackward(code, at));
  });
}
