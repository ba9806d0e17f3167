import { create, find } from "../../page/dom.ts";
import { CATCH_UP_MS } from "../../page/focus.ts";
import { href } from "../../page/href.ts";
import { loadSearch } from "./load.ts";
import type { Answer, Hit } from "./ranking.ts";

const UNAVAILABLE = import.meta.env.DEV
  ? "Search needs a built site: run npm start."
  : "Search could not be loaded. Check your connection, then press Enter to try again.";

/** A screen reader is told the count when typing has stopped for this long, and not at every key. */
const PAUSE_MS = 500;

function itemFor({ title, within, path, excerpt }: Hit): HTMLLIElement {
  const item = document.createElement("li");
  const link = item.appendChild(create("a", { href: href(path) }));
  link.append(create("b", { textContent: title }));
  if (within) link.append(" ", create("small", { textContent: within }));
  const pieces = excerpt.map(({ text, isMatch }) =>
    isMatch ? create("mark", { textContent: text }) : text,
  );
  link.append(" ");
  link.appendChild(document.createElement("span")).append(...pieces);
  return item;
}

function countOf({ hits, unknown }: Answer, query: string): string {
  if (hits.length === 0) return `Nothing matches “${query}”.`;
  const count = hits.length === 1 ? "1 result" : `${hits.length} results`;
  // More than a few are the names in a pasted message, which nobody expects to find.
  if (unknown.length === 0 || unknown.length > 3) return count;
  return `${count}, without ${unknown.map((word) => `“${word}”`).join(" or ")}`;
}

/** Wires the search dialog. The search is fetched when the dialog opens, never before. */
export function mountSearch(): void {
  const opener = document.querySelector<HTMLElement>("[data-open-search]");
  if (!opener) return;
  const dialog = find<HTMLDialogElement>(document.body, "[data-search]");
  const input = find<HTMLInputElement>(dialog, "input");
  const count = find(dialog, "[data-count]");
  const status = find(dialog, "[role=status]");
  const list = find(dialog, "ul");
  const waysOn = find(dialog, "[data-ways-on]");
  const waysOnTemplate = find<HTMLTemplateElement>(dialog, "template");

  /** The query that the list answers. */
  let listed = "";
  let pause: number | undefined;

  function say(words: string): void {
    count.textContent = words;
    // Emptied first, since a live region is silent when the same count comes twice.
    status.textContent = "";
    clearTimeout(pause);
    pause = window.setTimeout(() => (status.textContent = words), PAUSE_MS);
  }

  async function ask(query: string): Promise<Answer | undefined> {
    const search = await loadSearch().catch(() => undefined);
    return search?.(query);
  }

  async function search(): Promise<void> {
    const query = input.value.trim();
    const answer = query ? await ask(query) : undefined;
    if (query !== input.value.trim()) return;
    listed = query;
    list.replaceChildren(...(answer?.hits ?? []).map(itemFor));
    waysOn.replaceChildren(answer?.hits.length === 0 ? waysOnTemplate.content.cloneNode(true) : "");
    say(answer ? countOf(answer, query) : query && UNAVAILABLE);
  }

  function open(): void {
    dialog.showModal();
    input.select();
    // If this fails, the first query tries again and says so.
    loadSearch().catch(() => undefined);
  }

  function moveOnToInput(): void {
    if (document.activeElement === dialog) input.focus();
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
    const stops: HTMLElement[] = [input, ...dialog.querySelectorAll("a")];
    stops[stops.findIndex((stop) => stop === document.activeElement) + by]?.focus();
  }

  if (/Mac|iPhone|iPad/.test(navigator.userAgent)) find(opener, "kbd").textContent = "⌘ K";
  opener.addEventListener("click", open);
  input.addEventListener("input", () => void search());

  dialog.addEventListener("click", ({ target }) => {
    const leaves = target === dialog || (target instanceof Element && target.closest("a, button"));
    if (leaves) dialog.close();
  });

  dialog.addEventListener("keydown", (event) => {
    moveOnToInput();
    if (event.key === "ArrowDown") moveFocus(1);
    else if (event.key === "ArrowUp") moveFocus(-1);
    else if (event.key === "Escape") dialog.close();
    else if (event.key === "Enter" && document.activeElement === input) void openFirst();
    else return;
    event.preventDefault();
  });

  addEventListener("keydown", (event) => {
    // In an editor the same keys start a chord, or delete to the end of the line.
    const inEditor = event.target instanceof Element && event.target.closest("[data-editor]");
    if (event.key !== "k" || !(event.ctrlKey || event.metaKey) || inEditor) return;
    event.preventDefault();
    open();
    // The page has just become inert. A key that comes sooner still reaches the input.
    dialog.focus();
    setTimeout(moveOnToInput, CATCH_UP_MS);
  });
}
