import type { Span } from "../../report/types.ts";
import { breakLine, closeBracket, indent, outdent, type TextChange } from "./indent.ts";

export function typeInto(
  textarea: HTMLTextAreaElement,
  { start, end, text, select }: TextChange,
): void {
  if (textarea.value.slice(start, end) === text) return;
  textarea.setSelectionRange(start, end);
  // Deprecated, but still the only way to edit a textarea that its own undo can reverse.
  document.execCommand(text ? "insertText" : "delete", false, text);
  if (select) textarea.setSelectionRange(select.start, select.end);
}

function editFor({ key, shiftKey }: KeyboardEvent, code: string, at: Span): TextChange | undefined {
  if (key === "Tab") return (shiftKey ? outdent : indent)(code, at);
  if (key === "Enter") return breakLine(code, at);
  if (/^[}\])]$/.test(key)) return closeBracket(code, at, key);
  return undefined;
}

/** Gives a textarea the indenting of a code editor. */
export function indentWhileTyping(textarea: HTMLTextAreaElement): void {
  textarea.addEventListener("keydown", (event) => {
    // Safari ends a composition before the key that confirms it; only the key code tells.
    if (event.isComposing || event.keyCode === 229) return;
    if ((event.ctrlKey || event.metaKey || event.altKey) && event.key.length > 1) return;
    const selection = { start: textarea.selectionStart, end: textarea.selectionEnd };
    const edit = editFor(event, textarea.value, selection);
    if (!edit) return;
    event.preventDefault();
    typeInto(textarea, edit);
  });
}
