// What a reader can see, judged by asking the browser what is drawn on top at a point.
// The functions that run in the page use nothing from outside themselves.

/**
 * Runs in the page. Says why something cannot be seen, or gives "" if it can. `selector` may be
 * ":focus", which in an editor means the caret. Of a tall element, any part will do.
 */
export async function whyHidden(selector: string) {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const element = selector === ":focus" ? document.activeElement : document.querySelector(selector);
  if (!element) return `${selector} is not there`;

  function caretOf(editor) {
    if (editor.dataset.editor === "monaco")
      return editor.querySelector(".cursor").getBoundingClientRect();
    const walker = document.createTreeWalker(editor.querySelector("code"), NodeFilter.SHOW_TEXT);
    let offset = element.selectionEnd;
    while (walker.nextNode() && offset >= walker.currentNode.length)
      offset -= walker.currentNode.length;
    const range = document.createRange();
    range.setStart(walker.currentNode, offset);
    range.setEnd(walker.currentNode, offset + 1);
    return range.getClientRects()[0] ?? walker.currentNode.parentElement.getBoundingClientRect();
  }

  const editor = element.matches("textarea") && element.closest("[data-editor]");
  const box = editor ? caretOf(editor) : element.getClientRects()[0];
  if (!box) return `${selector} is not drawn`;
  const holder = editor ? editor.querySelector(".codebox-port") : element;
  const x = box.left + Math.min(box.width / 2, 12) + 1;
  const isTall = box.height > innerHeight / 2;
  const heights = isTall
    ? [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => share * innerHeight)
    : [box.top + 3, box.bottom - 3];
  const tops = heights.map((y) => document.elementFromPoint(x, y));
  const shows = (top) => holder.contains(top) || top?.closest(".codebox-widgets");
  if (isTall ? tops.some(shows) : tops.every(shows)) return "";

  const nameOf = (it) => (it ? `${it.localName}.${it.classList[0] ?? ""}` : "the window's edge");
  const place = `${Math.round(box.top)} to ${Math.round(box.bottom)}`;
  const cover = tops.find((top) => !shows(top));
  return `${editor ? "the caret" : nameOf(element)}, at ${place}, is behind ${nameOf(cover)}`;
}

/** Runs in the page. The share of the window's height that bars cover, and any button that they cut off. */
export function measureBars(labId: string) {
  const lab = document.querySelector(`[data-lab="${labId}"]`);
  const code = lab.querySelector("[data-editor]").getBoundingClientRect();
  const follows = (it) => /sticky|fixed/.test(getComputedStyle(it).position);
  const bars = [...document.querySelectorAll("header, .codebox-key-row, .compare-switch")]
    .concat(lab.querySelector(".lab-side"))
    .filter(follows);
  const side = lab.querySelector(".lab-side");
  const hasRisen = bars.includes(side) && side.getBoundingClientRect().top < code.bottom - 1;
  const covered = bars
    .filter((bar) => bar !== side || hasRisen)
    .map((bar) => bar.getBoundingClientRect())
    .map(({ top, bottom }) => Math.max(0, Math.min(bottom, innerHeight) - Math.max(top, 0)));
  const isWhole = (button) => {
    const { left, right, bottom } = button.getBoundingClientRect();
    const isCut = hasRisen && code.top < innerHeight / 2 && bottom > innerHeight + 1;
    return left >= 0 && right <= innerWidth && !isCut;
  };
  return {
    share: covered.reduce((sum, height) => sum + height, 0) / innerHeight,
    cutOff: [...lab.querySelectorAll(".lab-actions button, .lab-tools button")]
      .filter((button) => !isWhole(button))
      .map((button) => button.textContent.trim()),
  };
}
