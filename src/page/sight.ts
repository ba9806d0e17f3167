// What "in sight" means on this site: inside the window and every box that scrolls, above a
// phone's keyboard, and under no bar. The styles decide what is a bar, by making it sticky or fixed.

/** A stretch of the window, from top to bottom. */
interface Band {
  top: number;
  bottom: number;
}

/** Measures a part of an element, such as the caret in an editor. */
export type Measure = () => Band;

/** Left round whatever is scrolled to, where there is room. */
const MARGIN_PX = 12;
/** What rounding may hide. */
const SLACK_PX = 1;

function ancestorsOf(element: Element): Element[] {
  const parent = element.parentElement;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** What a box shows, or what the window does. */
function viewOf(scroller: Element): Band {
  if (scroller === document.documentElement) {
    const top = visualViewport?.offsetTop ?? 0;
    return { top, bottom: top + (visualViewport?.height ?? innerHeight) };
  }
  const top = scroller.getBoundingClientRect().top + scroller.clientTop;
  return { top, bottom: top + scroller.clientHeight };
}

/** The band that `bar` leaves to `element` once it has stuck. */
function leftBy(bar: Element, element: Element, scroller: Element): Partial<Band> {
  const { position, top, bottom, clip } = getComputedStyle(bar);
  // The skip link is fixed, but clipped away until it has the focus.
  if ((position !== "sticky" && position !== "fixed") || clip !== "auto") return {};
  const [box, other] = [bar.getBoundingClientRect(), element.getBoundingClientRect()];
  if (box.right <= other.left + SLACK_PX || box.left >= other.right - SLACK_PX) return {};
  if (position === "fixed")
    return box.top < innerHeight - box.bottom ? { top: box.bottom } : { bottom: box.top };

  const frame =
    scroller === document.documentElement ? { top: 0, bottom: innerHeight } : viewOf(scroller);
  // A sticky box can cover what follows it only from the top, and the rest only from the bottom.
  if (bar.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING)
    return top === "auto" ? {} : { top: frame.top + parseFloat(top) + box.height };
  return bottom === "auto" ? {} : { bottom: frame.bottom - parseFloat(bottom) - box.height };
}

/** Each box that scrolls `element`, innermost first, with the bars that may cover it there. */
function scrollersOf(element: Element): { scroller: Element; bars: Element[] }[] {
  const found = [];
  let bars: Element[] = [];
  let child = element;
  for (const parent of ancestorsOf(element)) {
    if (getComputedStyle(child).position === "fixed") break;
    bars.push(...[...parent.children].filter((sibling) => sibling !== child));
    const scrolls =
      parent !== document.body && /auto|scroll/.test(getComputedStyle(parent).overflowY);
    if (scrolls || parent === document.documentElement) {
      found.push({ scroller: parent, bars });
      bars = [];
    }
    child = parent;
  }
  return found;
}

function clearBand(element: Element, scroller: Element, bars: Element[]): Band {
  const clear = viewOf(scroller);
  for (const bar of bars) {
    const { top = clear.top, bottom = clear.bottom } = leftBy(bar, element, scroller);
    const narrower = { top: Math.max(top, clear.top), bottom: Math.min(bottom, clear.bottom) };
    // No scrolling can escape a notice that fills the window.
    if (narrower.bottom - narrower.top > 2 * MARGIN_PX) Object.assign(clear, narrower);
  }
  return clear;
}

/** The least scroll that puts a box in a band, or as much of the box's top as the band can hold. */
function scrollNeeded(box: Band, band: Band): number {
  const [above, below] = [band.top - box.top, box.bottom - band.bottom];
  const spare = -(above + below);
  if (above <= SLACK_PX && below <= SLACK_PX) return 0;
  if (spare < 0) return -above;
  const margin = Math.min(MARGIN_PX, spare / 2);
  return above > 0 ? -above - margin : below + margin;
}

function wholeOf(element: Element): Measure {
  return () => element.getBoundingClientRect();
}

export function isInSight(element: Element, measure = wholeOf(element)): boolean {
  return (
    element.getClientRects().length > 0 &&
    scrollersOf(element).every(
      ({ scroller, bars }) => scrollNeeded(measure(), clearBand(element, scroller, bars)) === 0,
    )
  );
}

/** Scrolls up or down as little as will do. Of several calls in a row, the last has its way. */
export function bringIntoSight(element: Element, measure = wholeOf(element)): void {
  if (element.getClientRects().length === 0) return;
  // What an inner box hides is not for an outer one to show.
  let lowest = Infinity;
  for (const { scroller, bars } of scrollersOf(element)) {
    const { top, bottom } = measure();
    const box = { top, bottom: Math.min(bottom, lowest) };
    const by = scrollNeeded(box, clearBand(element, scroller, bars));
    if (by !== 0) scroller.scrollBy({ top: by, behavior: "instant" });
    lowest = viewOf(scroller).bottom;
  }
}
