import { whenIdle, whenRead } from "../page/idle.ts";

// Laying out a whole chapter at once would hold up a phone. So there its labs and pictures begin
// with `content-visibility: auto` (styles/prose.css), and lose it one at a time.

const BLOCKS = ".sl-markdown-content > :is(.lab, .predict, .compare, .picture)";

/** Inlined as text. A link to a section, a reload and Back need every true height at once. */
export function stageLayout(): void {
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const startsAtTop = visit?.type === "navigate" && !location.hash;
  // Without scroll anchoring, a block that grew above the window would move the text.
  if (startsAtTop && CSS.supports("overflow-anchor: auto") && matchMedia("(width < 40rem)").matches)
    document.documentElement.setAttribute("data-staged", "");
}

/** As parsing ends, Chromium's autofill lays out whatever holds a field, unless it is not displayed. */
function hideFromAutofill(blocks: HTMLElement[]): void {
  const far = blocks.filter((block) => block.getBoundingClientRect().top > 2 * innerHeight);
  for (const { style } of far) style.display = "none";
  const show = (): void => far.forEach(({ style }) => style.removeProperty("display"));
  // Whichever comes first: a tab in the background draws no frames.
  requestAnimationFrame(show);
  setTimeout(show);
}

/** Once someone is reading, gives each block its true height, in moments with nothing else to do. */
export async function finishLayout(): Promise<void> {
  const page = document.documentElement;
  if (!page.hasAttribute("data-staged")) return;
  const blocks = [...document.querySelectorAll<HTMLElement>(BLOCKS)];
  const finish = (): void => page.removeAttribute("data-staged");
  addEventListener("DOMContentLoaded", () => hideFromAutofill(blocks));
  // A capture of the whole page begins with one, and would show the far blocks blank.
  addEventListener("resize", finish, { once: true });
  await whenRead();
  for (const block of blocks) {
    await whenIdle();
    block.toggleAttribute("data-laid-out", true);
    await new Promise(requestAnimationFrame);
  }
  finish();
}
