import { announceChange } from "./changes.ts";
import { entryAt, setAside, sourceOf } from "./entries.ts";
import { writeFile } from "./export-file.ts";
import { keyOf, nameOf } from "./format.ts";
import { parseFile } from "./import-file.ts";
import { attempt, remove } from "./local-store.ts";
import { allWork, mergeWork, workKeys, type Work } from "./work.ts";

/** In sessionStorage: the undo outlives a reload, but nothing outlives the tab. */
const UNDO_KEY = "option-defaults:undo";

let erased: Work | undefined = attempt(() => parseFile(sessionStorage.getItem(UNDO_KEY) ?? ""));

/** Erases saved work, and nothing else: settings and other sites' keys stay. */
export function resetWork(): void {
  const work = (erased = allWork());
  workKeys().forEach(remove);
  attempt(() => {
    sessionStorage.removeItem(UNDO_KEY);
    sessionStorage.setItem(UNDO_KEY, writeFile(work));
  });
  announceChange();
}

/** How long the last reset can be undone for, if there was one. */
export function undoLifetime(): "tab" | "page" | undefined {
  if (!erased) return undefined;
  return attempt(() => sessionStorage.getItem(UNDO_KEY)) ? "tab" : "page";
}

/** Brings back what the last reset erased. Work done since then stands. */
export function undoReset(): void {
  if (!erased) return;
  mergeWork(erased);
  // Unlike an import, this has no file behind it: an old edit that lost would be gone for good.
  for (const entry of erased.entries) {
    const key = keyOf(entry);
    const lost = sourceOf(entry) !== undefined && sourceOf(entry) !== sourceOf(entryAt(key));
    if (lost) setAside(nameOf(key), JSON.stringify(entry));
  }
  erased = undefined;
  attempt(() => sessionStorage.removeItem(UNDO_KEY));
  announceChange();
}
