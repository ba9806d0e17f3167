/**
 * A browser's minimum font size enlarges text but not lengths, which would part caret and code.
 * This is inlined as text, and measures before there is a page to lay out.
 */
export function followLeastFont(): void {
  const page = document.documentElement;
  const probe = page.appendChild(document.createElement("span"));
  probe.textContent = "0".repeat(50);
  function widthAt(size: number): number {
    probe.style.cssText = `position: fixed; white-space: pre; text-rendering: geometricPrecision; font-size: ${size}px`;
    return probe.getBoundingClientRect().width;
  }
  const least = Math.round((100 * widthAt(10)) / widthAt(100));
  probe.remove();
  if (least > 12) page.style.setProperty("--od-least-font", `${least}px`);
}
