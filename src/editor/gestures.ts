/** Long enough for the second click of a double click to arrive. */
const DOUBLE_CLICK_MS = 350;

/** Calls back on each click into the code and each edit, unless that is by touch or the code wraps. */
export function onIntent(textarea: HTMLTextAreaElement, listener: () => void): void {
  let touched = false;
  const notify = (): void => {
    // The width is `--narrow`, in site/styles/widths.css.
    if (!touched && !matchMedia("(pointer: coarse), (width < 40rem)").matches) listener();
  };
  textarea.addEventListener("pointerdown", ({ pointerType }) => {
    touched = pointerType !== "mouse";
    notify();
  });
  textarea.addEventListener("input", notify);
}

/** Gives a function that waits until no drag, click or composition is under way in the textarea. */
export function watchGestures(textarea: HTMLTextAreaElement): (whenStill: () => void) => void {
  let pressed = false;
  let composing = false;
  let waiting: (() => void) | undefined;
  let stillAt = 0;

  function check(): void {
    if (!waiting) return;
    setTimeout(() => {
      if (pressed || composing) return;
      if (performance.now() < stillAt) return check();
      const callback = waiting;
      waiting = undefined;
      callback?.();
    }, stillAt - performance.now());
  }

  function release(): void {
    if (pressed) stillAt = performance.now() + DOUBLE_CLICK_MS;
    pressed = false;
    check();
  }

  textarea.addEventListener("pointerdown", () => {
    pressed = true;
    addEventListener("pointerup", release, { once: true, capture: true });
  });
  // A context menu, or dragging the selected text, swallows the pointerup.
  for (const type of ["dragend", "input"]) textarea.addEventListener(type, release);
  textarea.addEventListener("compositionstart", () => (composing = true));
  textarea.addEventListener("compositionend", () => {
    composing = false;
    check();
  });

  return (whenStill) => {
    waiting = whenStill;
    check();
  };
}
