import { quickLines } from "../colour/quick.ts";
import { find } from "../../page/dom.ts";
import { lineNumbers } from "./line-numbers.ts";

/**
 * Keeps the coloured code, its line numbers and its height in step with the text.
 * Only lines that changed are replaced, so the others keep the colours that Shiki gave them.
 */
export function createPainter(root: HTMLElement, shipped: string): (text: string) => void {
  const code = find(root, "code");
  const gutter = find(root, ".codebox-gutter");
  let painted: string[] | undefined;

  return (text) => {
    const before = painted ?? quickLines(shipped);
    const after = quickLines(text);
    painted = after;

    const shortest = Math.min(before.length, after.length);
    let head = 0;
    while (head < shortest && before[head] === after[head]) head++;
    let tail = 0;
    while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;

    const stale = document.createRange();
    stale.setStart(code, head);
    stale.setEnd(code, before.length - tail);
    stale.deleteContents();
    const fresh = after.slice(head, after.length - tail).join("");
    stale.insertNode(stale.createContextualFragment(fresh));

    if (before.length === after.length) return;
    gutter.dataset.numbers = lineNumbers(after.length);
    root.style.setProperty("--lines", String(after.length));
    root.style.setProperty("--digits", String(String(after.length).length));
  };
}
