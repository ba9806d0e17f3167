import { bringIntoSight, isInSight, type Measure } from "./sight.ts";

/**
 * Orca says nothing when the focus leaves something that has just been removed or made inert. So the
 * focus first rests somewhere else, for this long, while a screen reader catches up with the page.
 */
export const CATCH_UP_MS = 250;

/** What to show for the focus inside an element: an editor is too large, so it offers its caret. */
interface StandIn {
  element: Element;
  measure: Measure;
}

const standIns = new WeakMap<Element, StandIn>();

export function standInForFocus(element: Element, measure: Measure): void {
  standIns.set(element, { element, measure });
}

function placeOf(focused: Element | null): Partial<StandIn> {
  if (!focused || focused === document.body) return {};
  for (let holder: Element | null = focused; holder; holder = holder.parentElement) {
    const standIn = standIns.get(holder);
    if (standIn) return standIn;
  }
  return { element: focused };
}

export function isFocusInSight(): boolean {
  const { element, measure } = placeOf(document.activeElement);
  return element !== undefined && isInSight(element, measure);
}

export function revealFocus(): void {
  const { element, measure } = placeOf(document.activeElement);
  if (element) bringIntoSight(element, measure);
}

/** A browser scrolls to whatever takes the focus, but knows nothing of bars. This finishes the job. */
export function keepFocusInSight(): void {
  let pressed: Element | undefined;
  let last: Element | undefined;

  addEventListener("pointerdown", ({ target }) => (pressed = target as Element), { capture: true });
  addEventListener("keydown", () => (pressed = undefined), { capture: true });
  addEventListener("focusin", () => {
    const { element } = placeOf(document.activeElement);
    // What is pressed is in sight already, and must not move from under the pointer.
    const isPressed = pressed && (element?.contains(pressed) || pressed.closest("label"));
    // Coming back to the window, or Monaco taking over, is no move: the reader may have scrolled on.
    if (element !== last && !isPressed) requestAnimationFrame(revealFocus);
    last = element;
  });
  addEventListener("focusout", ({ relatedTarget }) => {
    if (!relatedTarget && document.hasFocus()) last = undefined;
  });
}
