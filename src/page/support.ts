/**
 * Sets `data-scripts` on the page: "on", or "too-old" in a browser before those of the project's
 * `browserslist`. It is put in the page as text, to run before the first paint, so it uses nothing
 * from outside itself and no syntax that an old browser would refuse.
 */
export function noteSupport(): void {
  const isRecent =
    "toSorted" in [] &&
    "structuredClone" in window &&
    CSS.supports("height: 1lh") &&
    CSS.supports("selector(:has(a))") &&
    CSS.supports("color: color-mix(in srgb, red, tan)");
  document.documentElement.setAttribute("data-scripts", isRecent ? "on" : "too-old");
}
