// What the styles of code need to know, and cannot ask for themselves.
const page = document.documentElement;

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
