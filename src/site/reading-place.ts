// A browser keeps the scroll offset when the text wraps anew, and so loses the reader's place.
import { find } from "../page/dom.ts";
import { isFocusInSight, revealFocus } from "../page/focus.ts";

const page = document.documentElement;

/** A point of an element that stood at the reading line, or the gap from that line down to it. */
interface Anchor {
  element: Element;
  /** How much of its height was above the line. */
  share: number;
  gap: number;
}

/** Where a link to a heading puts that heading. */
function readingLine(): number {
  return parseFloat(getComputedStyle(page).scrollPaddingTop) || 0;
}

/** The first block in `parent` that reaches below the line, and that moves with the page. */
function firstBlockBelow(line: number, parent: Element): Element | undefined {
  for (const child of parent.children) {
    const { bottom, height } = child.getBoundingClientRect();
    if (height > 0 && bottom <= line + 1) continue;
    const { display, position } = getComputedStyle(child);
    const inner = display === "contents" && firstBlockBelow(line, child);
    if (inner) return inner;
    const isInFlow = position === "static" || position === "relative";
    if (height > 0 && isInFlow && !display.startsWith("inline")) return child;
  }
  return undefined;
}

/** Innermost first. The outer ones serve if an inner one has gone, as a line of code may. */
function anchorsIn(parent: Element, line: number): Anchor[] {
  const element = firstBlockBelow(line, parent);
  if (!element) return [];
  const { top, height } = element.getBoundingClientRect();
  const anchor = { element, share: Math.max(0, line - top) / height, gap: Math.max(0, top - line) };
  return [...anchorsIn(element, line), anchor];
}

function scrollToAnchor(anchors: Anchor[]): void {
  const anchor = anchors.find(({ element }) => element.getClientRects().length > 0);
  if (!anchor) return;
  const { top, height } = anchor.element.getBoundingClientRect();
  const gap = Math.min(anchor.gap, innerHeight / 4);
  scrollBy({ top: top + anchor.share * height - gap - readingLine(), behavior: "instant" });
}

/** Through any change of the window, keeps what is at its top there, and a focus that was in sight. */
export function keepReadingPlace(): void {
  const main = find(document, "main");
  let anchors: Anchor[] = [];
  let sawFocus = false;
  let width: number | undefined;
  let restoredTo: number | undefined;

  function note(): void {
    // Neither the browser's scroll at a new width nor our own is the reader moving on.
    if (page.clientWidth !== width || scrollY === restoredTo) return;
    restoredTo = undefined;
    anchors = scrollY > 0 ? anchorsIn(main, readingLine()) : [];
    noteFocus();
  }

  function noteFocus(): void {
    // A button that was clicked some time ago is not where the reader is.
    sawFocus = document.querySelector(":focus-visible") !== null && isFocusInSight();
  }

  function onNewWidth(): void {
    if (page.clientWidth === width) return;
    const isFirst = width === undefined;
    width = page.clientWidth;
    if (isFirst) return note();
    scrollToAnchor(anchors);
    if (sawFocus) revealFocus();
    restoredTo = scrollY;
  }

  // A phone's address bar changes the height as the reader scrolls, which must not pull them back.
  let height = innerHeight;
  function onNewHeight(): void {
    const now = visualViewport ? visualViewport.height * visualViewport.scale : innerHeight;
    if (sawFocus && now < height - 1 && page.clientWidth === width) revealFocus();
    height = now;
  }

  new ResizeObserver(onNewWidth).observe(page);
  visualViewport?.addEventListener("resize", onNewHeight);
  addEventListener("scroll", note, { passive: true });
  for (const type of ["focusin", "focusout", "keyup", "pointerup"])
    addEventListener(type, () => requestAnimationFrame(noteFocus));
}
