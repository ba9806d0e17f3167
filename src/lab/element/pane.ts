import { find } from "../../page/dom.ts";
import type { LabStore } from "../state/store.ts";

/** Scrolling back by this much means that the reader wants the code, which a risen pane covers. */
const SCROLLED_BACK_PX = 64;

/** Whether the pane stands beside the code. The stylesheet decides that. */
export function isBeside(lab: HTMLElement): boolean {
  return find(lab, ".lab-side").offsetLeft > find(lab, ".lab-code").offsetLeft;
}

/**
 * Gives the stylesheet the pane's state, and the two heights that CSS cannot know.
 * Call it before other listeners are added, so that it measures the pane before they redraw it.
 */
export function mountPane(lab: HTMLElement, store: LabStore): void {
  const side = find(lab, ".lab-side");
  const measure = (name: string): void =>
    side.style.setProperty(name, `${side.getBoundingClientRect().height}px`);
  const resizes = new ResizeObserver(() => measure("--height"));

  // Not `scrollY`, which also changes when something above the window changes height.
  const scrolled = (): number => -lab.getBoundingClientRect().top;
  let furthest = 0;
  function lowerOnScrollingBack(): void {
    furthest = Math.max(furthest, scrolled());
    if (scrolled() < furthest - SCROLLED_BACK_PX) store.send({ type: "returned-to-code" });
  }

  store.listen(({ pane }, { pane: before }) => {
    if (pane.held !== before.held) {
      if (pane.held) measure("--held");
      side.toggleAttribute("data-held", pane.held);
    }
    if (pane.rise !== before.rise) {
      side.dataset.rise = pane.rise;
      resizes.observe(side);
      if (pane.rise === "top") {
        // Measured in the next frame, which has to lay the page out anyway.
        furthest = -Infinity;
        requestAnimationFrame(lowerOnScrollingBack);
        addEventListener("scroll", lowerOnScrollingBack, { passive: true });
      } else {
        removeEventListener("scroll", lowerOnScrollingBack);
      }
    }
    if (pane.front !== before.front) side.dataset.front = pane.front;
  });

  find(lab, "[data-editor]").addEventListener("focusin", () =>
    store.send({ type: "returned-to-code" }),
  );
  const result = find(lab, ".lab-result");
  result.addEventListener("toggle", () => store.send({ type: "result-entered" }), true);
  // Scrolling does not move a pane that has risen, so the focus could be left out of sight.
  side.addEventListener("focusin", ({ target }) => {
    const focused = target as HTMLElement;
    if (focused.getBoundingClientRect().top < innerHeight || store.state.pane.rise === "none")
      return;
    store.send({ type: "result-entered" });
    focused.scrollIntoView({ block: "nearest" });
  });
  // A phone's keyboard closes as the editor loses the focus, and would move a button in mid-press.
  side.addEventListener("mousedown", (event) => {
    const button = (event.target as Element).closest<HTMLElement>("button, summary");
    if (!button || !lab.querySelector(".codebox-key-row")) return;
    event.preventDefault();
    button.addEventListener("click", () => button.focus({ preventScroll: true }), { once: true });
  });
}
