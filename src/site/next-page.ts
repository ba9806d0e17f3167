import { onNearing, savesData, whenIdle } from "../page/idle.ts";

/** Long enough for a lab's scripts to have had a slow link to themselves. */
const HEAD_START_MS = 1_500;
/** Chromium keeps a prefetched page for five minutes, and a chapter takes longer to read. */
const FRESH_MS = 4 * 60_000;

/** The rule that fetches a link's page once the link has `data-prefetch`. */
export const PREFETCH_RULES = JSON.stringify({
  prefetch: [{ where: { selector_matches: "a[data-prefetch]" }, eagerness: "immediate" }],
});

/** Fetches the next page before it is asked for, and again if it is old when the reader nears its link. */
export function prefetchNextPage(): void {
  const link = document.querySelector<HTMLAnchorElement>('a[rel="next"]');
  if (!link) return;
  let fetchedAt = -Infinity;

  async function prefetch(link: HTMLAnchorElement): Promise<void> {
    await whenIdle();
    if (savesData() || Date.now() < fetchedAt + FRESH_MS) return;
    fetchedAt = Date.now();
    if (HTMLScriptElement.supports?.("speculationrules")) {
      // The browser drops the old copy in the frame that finds the attribute gone.
      link.removeAttribute("data-prefetch");
      requestAnimationFrame(() => setTimeout(() => link.toggleAttribute("data-prefetch", true)));
    } else {
      await fetch(link.href, { priority: "low" })
        .then((page) => page.blob())
        .catch(() => undefined);
    }
  }

  onNearing(link, () => void prefetch(link));
  void whenIdle().then(() => setTimeout(prefetch, HEAD_START_MS, link));
}
