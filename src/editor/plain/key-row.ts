import { create } from "../../page/dom.ts";
import type { Pairs } from "../pairs.ts";
import { pressKey } from "./typing.ts";

const KEYS = ["(", ")", "{", "}", "=>", ".", ";", '"', "[", "]"];
/** With less of the window than this above the keyboard, the code gets all of it. */
const LEAST_ROOM_PX = 272;

/**
 * On a touch screen, shows the keys that its keyboard hides, just above that keyboard.
 * Meanwhile the lab's `--keyboard` is the height that the two of them cover.
 */
export function offerKeyRow(root: HTMLElement, textarea: HTMLTextAreaElement, pairs: Pairs): void {
  // Not on the page, all of which would be restyled.
  const lab = root.closest<HTMLElement>("[data-lab]") ?? root;

  textarea.addEventListener("focus", () => {
    const view = visualViewport;
    if (!view || textarea.inputMode === "none" || !matchMedia("(pointer: coarse)").matches) return;
    const row = create("div", {
      className: "codebox-key-row",
      role: "group",
      ariaLabel: "Symbols",
    });
    for (const key of KEYS) {
      const onclick = (): void => pressKey(textarea, pairs, key);
      row.append(
        create("button", { className: "od-button", textContent: key, tabIndex: -1, onclick }),
      );
    }
    // The textarea must keep the focus, or the keyboard would close.
    row.addEventListener("mousedown", (event) => event.preventDefault());
    root.append(row);

    const place = (): void => {
      const covered = Math.max(0, innerHeight - view.offsetTop - view.height);
      row.hidden = view.height * view.scale < LEAST_ROOM_PX;
      document.documentElement.toggleAttribute("data-cramped", row.hidden);
      row.style.bottom = `${covered}px`;
      lab.style.setProperty("--keyboard", `${covered + row.offsetHeight}px`);
    };
    const shown = new AbortController();
    const { signal } = shown;
    const remove = (): void => {
      shown.abort();
      row.remove();
      document.documentElement.removeAttribute("data-cramped");
      lab.style.removeProperty("--keyboard");
    };
    place();
    for (const type of ["resize", "scroll"]) view.addEventListener(type, place, { signal });
    textarea.addEventListener("blur", remove, { signal });
  });
}
