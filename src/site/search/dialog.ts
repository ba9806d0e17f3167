import { find } from "../../page/dom.ts";
import { findPages, type Hit } from "./pagefind.ts";

const UNAVAILABLE = import.meta.env.DEV
  ? "Search needs a built site: run npm start."
  : "Search could not be loaded. Check your connection, then press Enter to try again.";

function itemFor({ title, url, excerpt }: Hit): HTMLLIElement {
  const item = document.createElement("li");
  const link = item.appendChild(document.createElement("a"));
  link.href = url;
  link.appendChild(document.createElement("b")).textContent = title;
  link.appendChild(document.createElement("span")).innerHTML = excerpt;
  return item;
}

function countOf(hits: Hit[], query: string): string {
  if (hits.length === 0) return query && `Nothing matches “${query}”.`;
  return hits.length === 1 ? "1 result" : `${hits.length} results`;
}

/** Wires the search dialog. The index is fetched with the first query, never before. */
export function mountSearch(): void {
  const opener = find(document.body, "[data-open-search]");
  const dialog = find<HTMLDialogElement>(document.body, "[data-search]");
  const input = find<HTMLInputElement>(dialog, "input");
  const status = find(dialog, "[role=status]");
  const list = find(dialog, "ul");

  /** The query that the list answers. */
  let listed = "";

  async function search(): Promise<void> {
    const query = input.value.trim();
    const hits = query ? await findPages(query).catch(() => undefined) : [];
    if (query !== input.value.trim()) return;
    listed = query;
    list.replaceChildren(...(hits ?? []).map(itemFor));
    status.textContent = hits ? countOf(hits, query) : UNAVAILABLE;
  }

  /** Waits for the results of what is in the box, if those in the list are older. */
  async function openFirst(): Promise<void> {
    const query = input.value.trim();
    if (query !== listed) await search();
    else if (list.childElementCount === 0) return search();
    if (dialog.open && query === listed && query === input.value.trim())
      list.querySelector("a")?.click();
  }

  function moveFocus(by: number): void {
    if (by > 0 && listed !== input.value.trim()) return;
    const stops: HTMLElement[] = [input, ...list.querySelectorAll("a")];
    stops[stops.findIndex((stop) => stop === document.activeElement) + by]?.focus();
  }

  if (/Mac|iPhone|iPad/.test(navigator.userAgent)) find(opener, "kbd").textContent = "⌘ K";
  opener.addEventListener("click", () => dialog.showModal());
  input.addEventListener("input", () => void search());

  dialog.addEventListener("click", ({ target }) => {
    const leaves = target === dialog || (target instanceof Element && target.closest("a, button"));
    if (leaves) dialog.close();
  });

  dialog.addEventListener("keydown", (event) => {
    if (event.key === "ArrowDown") moveFocus(1);
    else if (event.key === "ArrowUp") moveFocus(-1);
    else if (event.key === "Escape") dialog.close();
    else if (event.key === "Enter" && event.target === input) void openFirst();
    else return;
    event.preventDefault();
  });

  addEventListener("keydown", (event) => {
    // In an editor the same keys start a chord, or delete to the end of the line.
    const inEditor = event.target instanceof Element && event.target.closest("[data-editor]");
    if (event.key !== "k" || !(event.ctrlKey || event.metaKey) || inEditor) return;
    event.preventDefault();
    dialog.showModal();
  });
}
