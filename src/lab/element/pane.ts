import { find } from "../../page/dom.ts";
import type { LabStore } from "../state/store.ts";
import { followHeights, shareHeights } from "./pane-heights.ts";

/** Scrolling back by this much means that the reader wants the code, which a risen pane covers. */
const SCROLLED_BACK_PX = 64;

export interface PaneControl {
  /**
   * Scrolling does not move a pane that has risen. So unless these parts are in the stretch of it
   * that shows, this puts it back in its place. Gives whether it is still risen.
   */
  makeRoomFor(parts: Element[]): boolean;
  /** Says that the page's last scroll was not the reader going back to the code. */
  stayRisen(): void;
}

/** Whether the pane stays in the window beside any line of the code. The stylesheet decides that. */
export function followsCode(lab: HTMLElement): boolean {
  const isBeside = find(lab, ".lab-side").offsetLeft > find(lab, ".lab-code").offsetLeft;
  const codeScrolls = getComputedStyle(find(lab, ".lab-code")).overflowY === "auto";
  const paneSticks = getComputedStyle(find(lab, ".lab-actions")).position === "sticky";
  return isBeside && (codeScrolls || paneSticks);
}

/**
 * Gives the stylesheet the pane's state, and lowers a risen pane when it is in the reader's way.
 * Call it before other listeners are added, so that it measures the pane before they redraw it.
 */
export function mountPane(lab: HTMLElement, store: LabStore): PaneControl {
  const side = find(lab, ".lab-side");
  const result = find(lab, ".lab-result");
  followHeights(side);

  // Not `scrollY`, which also changes when something above the window changes height.
  const scrolled = (): number => -lab.getBoundingClientRect().top;
  let furthest = 0;
  function lowerOnScrollingBack(): void {
    furthest = Math.max(furthest, scrolled());
    if (scrolled() < furthest - SCROLLED_BACK_PX) store.send({ type: "returned-to-code" });
  }

  const isRisen = (): boolean => getComputedStyle(side).position === "sticky";

  /** Whether a part lies in the stretch of a risen pane that stays below the window. */
  function isSunk(part: Element): boolean {
    const style = getComputedStyle(side);
    const keyboard = parseFloat(style.getPropertyValue("--keyboard")) || 0;
    const edge = side.getBoundingClientRect().bottom + parseFloat(style.bottom) - keyboard;
    return part.getBoundingClientRect().bottom > edge + 1;
  }

  /** Ends the rise and scrolls to the pane's own place, so that on the screen it does not move. */
  function settle(): void {
    if (!isRisen()) return;
    const { top } = side.getBoundingClientRect();
    side.dataset.rise = "none";
    scrollBy({ top: side.getBoundingClientRect().top - top, behavior: "instant" });
  }

  function makeRoomFor(parts: Element[]): boolean {
    if (!isRisen()) return false;
    shareHeights([side]);
    if (!parts.some(isSunk)) return true;
    // At once, since an event that a listener sends has to wait its turn.
    settle();
    store.send({ type: "result-entered" });
    return false;
  }

  store.listen(({ pane }, { pane: before }) => {
    if (pane.rise !== before.rise) {
      if (pane.rise === "none") settle();
      side.dataset.rise = pane.rise;
      if (pane.rise === "top") {
        // Measured in the next frame, which has to lay the page out anyway.
        furthest = -Infinity;
        requestAnimationFrame(lowerOnScrollingBack);
        addEventListener("scroll", lowerOnScrollingBack, { passive: true });
      } else {
        removeEventListener("scroll", lowerOnScrollingBack);
      }
    }
    if (pane.held !== before.held) {
      if (pane.held) side.style.setProperty("--held", `${side.getBoundingClientRect().height}px`);
      side.toggleAttribute("data-held", pane.held);
    }
    if (pane.front !== before.front) side.dataset.front = pane.front;
  });

  // A page that wraps anew has not been scrolled.
  addEventListener("resize", () => (furthest = -Infinity));
  find(lab, "[data-editor]").addEventListener("focusin", () =>
    store.send({ type: "returned-to-code" }),
  );
  result.addEventListener("toggle", () => store.send({ type: "result-entered" }), true);
  side.addEventListener("focusin", ({ target }) => makeRoomFor([target as Element]));
  // A reader who scrolls on the pane itself wants the rest of it, not the code behind it.
  for (const part of side.querySelectorAll(".lab-result, .lab-help"))
    for (const type of ["wheel", "touchstart"])
      part.addEventListener(type, () => makeRoomFor([part]), { passive: true });
  // A phone's keyboard closes as the editor loses the focus, and would move a button in mid-press.
  side.addEventListener("pointerdown", ({ target }) => {
    const button = (target as Element).closest<HTMLElement>("button, summary");
    if (!button || !lab.querySelector(".codebox-key-row")) return;
    button.addEventListener("mousedown", (event) => event.preventDefault(), { once: true });
    button.addEventListener("click", () => button.focus({ preventScroll: true }), { once: true });
  });

  return { makeRoomFor, stayRisen: () => void (furthest = scrolled()) };
}
