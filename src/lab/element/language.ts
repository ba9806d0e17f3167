// One choice of language holds for every lab. styles/lab-tabs.css shows the panels that it calls for.
import { LANGUAGE_KEY } from "../../page/language.ts";

const page = document.documentElement;
const TAB = "[role=tab][data-language]";

function drawTabs(): void {
  for (const tab of document.querySelectorAll<HTMLElement>(TAB)) {
    const shown = tab.closest("[data-typescript]") ? "ts" : (page.dataset.language ?? "ts");
    tab.ariaSelected = String(tab.dataset.language === shown);
    tab.tabIndex = tab.dataset.language === shown ? 0 : -1;
  }
}

function choose(tab: HTMLElement): void {
  const { language = "ts" } = tab.dataset;
  const { top } = tab.getBoundingClientRect();
  page.dataset.language = language;
  for (const lab of document.querySelectorAll("[data-typescript]"))
    lab.removeAttribute("data-typescript");
  drawTabs();
  // The labs above have changed height too.
  scrollBy({ top: tab.getBoundingClientRect().top - top, behavior: "instant" });
  tab.focus({ preventScroll: true });
  try {
    localStorage.setItem(LANGUAGE_KEY, language);
  } catch {
    // The choice lasts for this page.
  }
}

/** For one lab, until the next choice: only its TypeScript can run. */
export function showTypeScript(lab: HTMLElement): void {
  lab.toggleAttribute("data-typescript", true);
  drawTabs();
}

export function mountLanguageTabs(): void {
  for (const tab of document.querySelectorAll<HTMLElement>(TAB)) {
    const [first, last] = tab.parentElement?.querySelectorAll<HTMLElement>(TAB) ?? [];
    const other = tab === first ? last : first;
    const targets: Record<string, HTMLElement | undefined> = {
      ArrowLeft: other,
      ArrowRight: other,
      Home: first,
      End: last,
    };
    tab.addEventListener("click", () => choose(tab));
    tab.addEventListener("keydown", (event) => {
      const target = targets[event.key];
      if (!target || event.altKey || event.metaKey) return;
      event.preventDefault();
      choose(target);
    });
  }
  drawTabs();
}
