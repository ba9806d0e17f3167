import { find } from "../../page/dom.ts";

/** One character of a line, and the side of it that the caret goes on. */
interface CaretPlace {
  character: Range | Element;
  side: "left" | "right";
}

function charactersOf(line: Element): { node: Node; start: number; end: number }[] {
  const characters = [];
  const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode())
    for (const { index, 0: text } of (node.nodeValue ?? "").matchAll(/./gu))
      characters.push({ node, start: index, end: index + text.length });
  return characters;
}

/** Where a press at this point of the window should put the caret, by the text that is shown. */
function caretPlaceAt(line: Element, x: number, y: number): CaretPlace {
  const characters = charactersOf(line);
  const halfRow = parseFloat(getComputedStyle(line).lineHeight) / 2;
  const character = document.createRange();
  let place: CaretPlace = { character: line, side: "left" };
  // A binary search, since a pasted line may be very long.
  for (let low = 0, high = characters.length; low < high;) {
    const middle = Math.floor((low + high) / 2);
    const tried = characters[middle];
    if (!tried) break;
    character.setStart(tried.node, tried.start);
    character.setEnd(tried.node, tried.end);
    const { left, top, width, height } = character.getBoundingClientRect();
    const below = y - (top + height / 2);
    const isPast = Math.abs(below) > halfRow ? below > 0 : x > left + width / 2;
    if (isPast) low = middle + 1;
    else high = middle;
    place = { character, side: isPast ? "right" : "left" };
  }
  return place;
}

/**
 * Where code wraps, its later rows are indented, and a badge with no room on its line gets a row of
 * its own. The textarea can do neither. So both go while it is edited, and for the tap that begins
 * that, it slides until the same character is under the finger.
 */
export function alignWrappedLines(root: HTMLElement, textarea: HTMLTextAreaElement): void {
  const wraps = (): boolean => getComputedStyle(textarea).whiteSpace === "pre-wrap";

  function slideTo({ clientX, clientY }: PointerEvent): void {
    if (!wraps() || root.hasAttribute("data-editing")) return;
    const code = find(root, "code");
    const line = [...code.children].findLast((it) => it.getBoundingClientRect().top <= clientY);
    if (!line) return slideBack();
    const { character, side } = caretPlaceAt(line, clientX, clientY);
    const rootTop = root.getBoundingClientRect().top;

    root.toggleAttribute("data-editing", true);
    const box = character.getBoundingClientRect();
    const x = side === "left" ? box.left + 1 : box.right - 1;
    const depth = box.top + box.height / 2 - root.getBoundingClientRect().top;
    root.toggleAttribute("data-editing", false);
    textarea.style.translate = `${clientX - x}px ${clientY - rootTop - depth}px`;
  }

  function slideBack(): void {
    textarea.style.translate = "";
  }

  textarea.addEventListener("pointerdown", slideTo);
  textarea.addEventListener("pointermove", slideTo);
  textarea.addEventListener("pointercancel", slideBack);
  textarea.addEventListener("mouseleave", slideBack);

  // The reader may have begun before this script came.
  root.toggleAttribute("data-editing", document.activeElement === textarea);
  // A frame later, when the tap has placed the caret.
  textarea.addEventListener("focus", () =>
    requestAnimationFrame(() => {
      root.toggleAttribute("data-editing", document.activeElement === textarea);
      slideBack();
    }),
  );
  function endEditing(): void {
    if (document.activeElement !== textarea) root.removeAttribute("data-editing");
  }
  root.addEventListener("focusout", () => {
    // Rows that came back at once would move a button between its press and its release.
    if (wraps()) addEventListener("click", endEditing, { once: true });
    else endEditing();
  });
}
