import { type HTMLElement, type Node, TextNode } from "node-html-parser";

/** Longer code would leave too large a gap if it moved to the next line whole. */
const LONGEST_UNBROKEN = 40;
const OPENING_PUNCTUATION = /[(“‘[]+$/;
const CLOSING_PUNCTUATION = /^(?:[.,:;!?)”\]]|’s?)+/;

/** Takes from a neighbouring text what matches, and gives it. */
function take(neighbour: Node | null | undefined, pattern: RegExp): string {
  if (!(neighbour instanceof TextNode)) return "";
  const [taken = ""] = pattern.exec(neighbour.rawText) ?? [];
  neighbour.rawText = neighbour.rawText.replace(pattern, "");
  return taken;
}

/**
 * Puts short code in running text into a box, which moves to the next line whole and wraps only
 * if no line can hold it. A line may break on either side of a box, so its punctuation goes inside.
 */
export function keepCodeUnbroken(page: HTMLElement): void {
  for (const code of page.querySelectorAll(".sl-markdown-content code")) {
    const isProse = code.closest(".od-prose") ?? !code.closest(".not-content");
    const canBreak = /[^\w.]/.test(code.text);
    if (!isProse || !canBreak || code.text.length > LONGEST_UNBROKEN) continue;
    const before = take(code.previousSibling, OPENING_PUNCTUATION);
    const after = take(code.nextSibling, CLOSING_PUNCTUATION);
    code.replaceWith(`<span class="od-unbroken">${before}${code.outerHTML}${after}</span>`);
  }
}
