// What the styles of code need to know, and cannot ask for themselves.
const page = document.documentElement;

function widthAt(fontSize: number): number {
  const probe = document.body.appendChild(document.createElement("span"));
  probe.textContent = "0".repeat(50);
  probe.style.cssText = `position: fixed; white-space: pre; text-rendering: geometricPrecision; font: ${fontSize}px monospace`;
  const { width } = probe.getBoundingClientRect();
  probe.remove();
  return width;
}

/** A browser's minimum font size enlarges text but not lengths, which would part caret and code. */
export function followLeastFont(): void {
  const least = Math.round((100 * widthAt(10)) / widthAt(100));
  if (least > 12) page.style.setProperty("--od-least-font", `${least}px`);
}

/** On paper, the code under Monaco is shown instead, and wraps. */
export function followPrinting(): void {
  const mark = (printing: boolean): void => void page.toggleAttribute("data-printing", printing);
  matchMedia("print").addEventListener("change", ({ matches }) => mark(matches));
  addEventListener("beforeprint", () => mark(true));
  addEventListener("afterprint", () => mark(false));
}

/** A selection that runs across an editor would give both its text and the coloured copy under it. */
export function followCopying(): void {
  addEventListener("copy", () => {
    if (document.activeElement?.closest("[data-editor] textarea, .monaco-editor")) return;
    page.toggleAttribute("data-copying", true);
    setTimeout(() => page.removeAttribute("data-copying"));
  });
}
