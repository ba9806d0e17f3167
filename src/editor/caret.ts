import { find } from "../page/dom.ts";
import { revealFocus, standInForFocus } from "../page/focus.ts";

/** The caret, and where its selection began. They are equal when nothing is selected. */
export interface Selected {
  anchor: number;
  caret: number;
}

export function selectedIn(textarea: HTMLTextAreaElement): Selected {
  const { selectionStart: start, selectionEnd: end, selectionDirection } = textarea;
  return selectionDirection === "backward"
    ? { anchor: end, caret: start }
    : { anchor: start, caret: end };
}

/** An offset of the text, as a place in the coloured code. Under Monaco too, that is laid out. */
export function placeInCode(code: Element, offset: number): [node: Node, offset: number] {
  const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
  let left = offset;
  for (let node; (node = walker.nextNode() as Text | null); left -= node.length)
    if (left < node.length) return [node, left];
  return [code, 0];
}

/** The box of a caret at an offset, on whichever row a wrapped line puts it. */
export function caretBox(code: Element, offset: number): DOMRect {
  const [node, within] = placeInCode(code, offset);
  const range = document.createRange();
  range.setStart(node, within);
  // On an empty line a range has no box.
  const line = node.parentElement?.closest("code > span") ?? code;
  return [...range.getClientRects()].at(-1) ?? line.getBoundingClientRect();
}

/** Keeps the caret of either editor in sight as the reader types, moves it or places it. */
export function followCaret(root: HTMLElement, selected: () => Selected): void {
  const sheet = find(root, ".codebox-sheet");
  const code = find(sheet, "code");
  standInForFocus(sheet, () => caretBox(code, selected().caret));

  function revealUnless(isIdle: () => boolean): void {
    requestAnimationFrame(() => {
      if (sheet.contains(document.activeElement) && !isIdle()) revealFocus();
    });
  }

  function onKey({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    const selectsAll = (ctrlKey || metaKey) && key.toLowerCase() === "a";
    const { caret } = selected();
    const movesOrEdits = /^(Arrow|Page|Home|End|Backspace|Delete)/.test(key);
    revealUnless(() => selectsAll || (!movesOrEdits && selected().caret === caret));
  }

  sheet.addEventListener("keydown", onKey, { capture: true });
  for (const type of ["beforeinput", "input"])
    sheet.addEventListener(type, () => revealUnless(() => false), { capture: true });
  // The lab's buttons rise as the editor takes the focus, perhaps over the very line that was pressed.
  sheet.addEventListener(
    "mousedown",
    () => {
      const isSelection = (): boolean => selected().anchor !== selected().caret;
      addEventListener("mouseup", () => revealUnless(isSelection), { once: true, capture: true });
    },
    { capture: true },
  );
}
