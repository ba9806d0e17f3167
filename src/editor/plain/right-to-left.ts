// Fetched only for code that has right-to-left text. The coloured code turns each such phrase round,
// which a textarea cannot do. So the caret and the selection are drawn from the coloured code,
// and a press is placed by it.
import { create, find } from "../../page/dom.ts";
import { caretBox, placeInCode, selectedIn } from "../caret.ts";

function boxesOfSelection(code: Element, textarea: HTMLTextAreaElement): DOMRect[] {
  const { selectionStart: start, selectionEnd: end } = textarea;
  if (start === end) return [caretBox(code, start)];
  const range = document.createRange();
  range.setStart(...placeInCode(code, start));
  range.setEnd(...placeInCode(code, end));
  // A range has a box for each whole line in it too, which is as wide as the editor.
  const lineWidth = code.firstElementChild?.clientWidth ?? 0;
  return [...range.getClientRects()].filter(({ width }) => width < lineWidth - 1);
}

/** The offset that is drawn nearest to a press, if that is in a phrase. Elsewhere the textarea's guess is right. */
function offsetAt(code: Element, guess: number, press: MouseEvent): number {
  const phrase = document
    .elementsFromPoint(press.clientX, press.clientY)
    .find((element) => element.matches("bdi") && code.contains(element));
  if (!phrase) return guess;
  const before = document.createRange();
  before.setStart(code, 0);
  before.setEnd(phrase, 0);
  const start = before.toString().length;
  const distanceTo = (offset: number): number => {
    const { x, top, bottom } = caretBox(code, offset);
    return Math.hypot(x - press.clientX, (top + bottom) / 2 - press.clientY);
  };
  const offsets = Array.from({ length: phrase.textContent.length }, (_, index) => start + index);
  return offsets.reduce((best, offset) => (distanceTo(offset) < distanceTo(best) ? offset : best));
}

export function drawOwnSelection(root: HTMLElement, textarea: HTMLTextAreaElement): void {
  const sheet = find(root, ".codebox-sheet");
  const code = find(sheet, "code");
  const layer = sheet.appendChild(create("span", { className: "codebox-selection" }));

  function draw(): void {
    const isOn = document.activeElement === textarea && code.querySelector("bdi") !== null;
    const origin = sheet.getBoundingClientRect();
    const marks = (isOn ? boxesOfSelection(code, textarea) : []).map(({ x, y, width, height }) => {
      const mark = create("span", {});
      mark.style.cssText = `left:${x - origin.x}px;top:${y - origin.y}px;height:${height}px`;
      if (textarea.selectionStart === textarea.selectionEnd) mark.dataset.caret = "";
      else mark.style.width = `${width}px`;
      return mark;
    });
    layer.replaceChildren(...marks);
  }

  let pressed: MouseEvent | undefined;
  textarea.addEventListener("mousedown", (event) => (pressed = event));
  textarea.addEventListener("click", (released) => {
    if (!pressed || released.detail > 1) return;
    const guess = selectedIn(textarea);
    const anchor = released.shiftKey ? guess.anchor : offsetAt(code, guess.anchor, pressed);
    const caret = offsetAt(code, guess.caret, released);
    const direction = caret < anchor ? "backward" : "forward";
    textarea.setSelectionRange(Math.min(anchor, caret), Math.max(anchor, caret), direction);
  });

  const redraw = (): void => void requestAnimationFrame(draw);
  for (const type of ["input", "focus", "blur", "keydown", "click"])
    textarea.addEventListener(type, redraw);
  document.addEventListener("selectionchange", redraw, { capture: true });
  new ResizeObserver(redraw).observe(sheet);
}
