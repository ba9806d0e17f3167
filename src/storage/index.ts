// What a lab saves and restores. Every call is synchronous, and none throws.
import { announceChange } from "./changes.ts";
import { putEntry, readEntry, sourceOf } from "./entries.ts";
import { fingerprint, momentAfter, VERSION } from "./format.ts";
import type { SavedEdit, Entry, EntryOf, Field, SavedChoice } from "./format.ts";

export { onSavedChange } from "./changes.ts";
export { storageTrouble } from "./local-store.ts";
export type { SavedEdit, SavedChoice };

export interface LabRecord {
  edit?: SavedEdit;
  hints?: number;
  passed?: boolean;
  choice?: SavedChoice;
}

/**
 * For each lab, the saved code that this page's editor grew from. Any other code found under its
 * key was typed in another tab, and is set aside rather than replaced.
 */
const ownSources = new Map<string, string[]>();

function listOf(source: string | undefined): string[] {
  return source === undefined ? [] : [source];
}

function save<F extends Field>(lab: string, field: F, value: EntryOf<F>["value"]): void {
  const at = momentAfter(readEntry(lab, field));
  const entry = { version: VERSION, lab, at, field, value } as Entry;
  const own = ownSources.get(lab) ?? [];
  const stored = putEntry(entry, own);
  if (field === "edit") {
    // After a refused write, the first of them is still the one in localStorage.
    ownSources.set(lab, [...(stored ? [] : own.slice(0, 1)), ...listOf(sourceOf(entry))]);
  }
  announceChange();
}

export function savedLab(id: string): LabRecord {
  const edit = readEntry(id, "edit")?.value ?? undefined;
  if (!ownSources.has(id)) ownSources.set(id, listOf(edit?.source));
  return {
    edit,
    hints: readEntry(id, "hints")?.value,
    passed: readEntry(id, "passed")?.value,
    choice: readEntry(id, "choice")?.value,
  };
}

/** Whether the lab's saved code is not what this page's editor grew from, as after another tab's edit. */
export function hasForeignEdit(id: string): boolean {
  const source = sourceOf(readEntry(id, "edit"));
  return source !== undefined && !ownSources.get(id)?.includes(source);
}

/** The editor has taken up the saved code, so the next save may replace it. */
export function adoptEdit(id: string): void {
  const source = listOf(sourceOf(readEntry(id, "edit")));
  ownSources.set(id, [...new Set([...(ownSources.get(id) ?? []), ...source])]);
}

/** The next save sets the saved code aside rather than replacing it. */
export function disownEdit(id: string): void {
  ownSources.set(id, []);
}

/** Code that equals the starter is no edit, so the lab goes on to follow a changed starter. */
export function saveEdit(id: string, source: string, starterSource: string): void {
  if (source === starterSource) clearEdit(id);
  else save(id, "edit", { source, starter: fingerprint(starterSource) });
}

export function clearEdit(id: string): void {
  if (readEntry(id, "edit")?.value) save(id, "edit", null);
}

export function starterChanged(edit: SavedEdit, starterSource: string): boolean {
  return edit.starter !== fingerprint(starterSource);
}

/** The count only rises: a tab that is behind cannot take hints back. */
export function saveHints(id: string, taken: number): void {
  if (taken > (readEntry(id, "hints")?.value ?? 0)) save(id, "hints", taken);
}

export function savePass(id: string): void {
  save(id, "passed", true);
}

export function saveChoice(id: string, { output, right }: SavedChoice): void {
  save(id, "choice", { output, right });
}
