import { find } from "./dom.ts";

/** Switches between the TypeScript and Rust panels, in a lab that has both. */
export function mountTabs(lab: HTMLElement): void {
  const tabs = [...lab.querySelectorAll<HTMLElement>('.lab-tabs [role="tab"]')];

  function select(chosen: HTMLElement): void {
    for (const tab of tabs) {
      const selected = tab === chosen;
      tab.ariaSelected = String(selected);
      tab.tabIndex = selected ? 0 : -1;
      find(lab, `[aria-labelledby="${tab.id}"]`).toggleAttribute("data-behind", !selected);
    }
    chosen.focus();
  }

  tabs.forEach((tab, index) => {
    const targets: Record<string, HTMLElement | undefined> = {
      ArrowLeft: tabs.at(index - 1),
      ArrowRight: tabs[(index + 1) % tabs.length],
      Home: tabs[0],
      End: tabs.at(-1),
    };
    tab.addEventListener("click", () => select(tab));
    tab.addEventListener("keydown", (event) => {
      const target = targets[event.key];
      if (!target || event.altKey || event.metaKey) return;
      event.preventDefault();
      select(target);
    });
  });
}
