import type { Start } from "../replies/reply.ts";

const ROWS = { steps: "[data-step]", works: ".trace-cause:not([data-step])" };

/**
 * Opens the trace within `answer` at a place, as a reader would by picking its row. The stepper ends
 * up just above `foot`, which leaves as much of the reply in sight as will fit.
 */
export function openTraceAt({ among, index }: Start, answer: HTMLElement, foot: HTMLElement): void {
  const trace = answer.querySelector<HTMLDetailsElement>("[data-trace]");
  if (!trace) return;

  function showStepper(): void {
    const stepper = trace?.querySelector(".stepper");
    if (!stepper) return;
    const room = innerHeight - foot.offsetHeight;
    scrollBy(0, stepper.getBoundingClientRect().bottom - room);
    // In a window that is too short for the stepper, its buttons matter most.
    const next = stepper.querySelector<HTMLElement>("button.primary");
    next?.scrollIntoView({ block: "nearest" });
    next?.focus({ preventScroll: true });
  }

  function pickRow(): void {
    trace?.querySelectorAll<HTMLElement>(ROWS[among])[index]?.focus({ preventScroll: true });
    // After the drawing, which gives the stepper its height.
    requestAnimationFrame(showStepper);
  }

  if (trace.open) return pickRow();
  // The trace draws its stepper only when it hears that it is open.
  trace.addEventListener("toggle", pickRow, { once: true });
  trace.open = true;
}
