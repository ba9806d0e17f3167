import { find } from "../../page/dom.ts";

/** The reader is in whatever began above this share of the window. */
const READING_LINE = 0.4;

/** Marks the reader's place in the chapter's contents, and shows it in the header. */
function followPlace(contents: Element): void {
  const links = [...contents.querySelectorAll("a")];
  const label = find(document, "[data-place]");
  const track = find(document, "[data-track]");
  let marked: HTMLAnchorElement | undefined;

  function follow(): void {
    const begun = links.filter(({ hash }) => topOf(hash) < innerHeight * READING_LINE);
    // Of two that begin close together, a link to the first must not mark the second.
    const linked = begun.find(({ hash }) => hash === location.hash && topOf(hash) >= 0);
    const current = linked ?? begun.at(-1);
    const read = scrollY / (document.documentElement.scrollHeight - innerHeight);
    track.style.setProperty("--read", read.toFixed(2));
    if (current === marked) return;
    marked?.removeAttribute("aria-current");
    current?.setAttribute("aria-current", "location");
    label.textContent = current?.lastChild?.textContent ?? "";
    marked = current;
  }

  addEventListener("scroll", follow, { passive: true });
  requestAnimationFrame(follow);
}

function topOf(hash: string): number {
  const target = document.getElementById(decodeURIComponent(hash.slice(1)));
  return target?.getBoundingClientRect().top ?? Infinity;
}

/** The oldest supported browsers have no popovers. Until this arrives, hover or focus opens the menu. */
async function supplyPopovers(menu: HTMLElement): Promise<void> {
  if ("popover" in HTMLElement.prototype) return;
  const { apply } = await import("@oddbird/popover-polyfill/fn");
  apply();
  menu.toggleAttribute("data-polyfilled", true);
}

/** The menu opens without a script. This shuts it behind the reader, and keeps their place in it. */
export function mountMenu(): void {
  const menu = document.querySelector<HTMLElement>("#starlight__sidebar");
  if (!menu) return;
  const contents = menu.querySelector("[data-contents]");
  // eslint-disable-next-line no-restricted-properties -- supplyPopovers adds it where it is missing
  const shut = (): void => void menu.togglePopover?.(false);
  const showChapter = (): void => {
    if (!contents) return;
    const below = contents.getBoundingClientRect().bottom - innerHeight;
    if (below > 0) menu.scrollTop += below + 48;
  };

  const button = find(document, ".menu-button");
  const shutIfDocked = (): void => {
    if (getComputedStyle(button).display === "none") shut();
  };

  supplyPopovers(menu).catch(() => undefined);
  addEventListener("resize", shutIfDocked);
  if (contents) followPlace(contents);
  contents?.addEventListener("click", shut);
  find(document, "main").addEventListener("focusin", shut);
  menu.addEventListener("toggle", showChapter);
  requestAnimationFrame(showChapter);
}
