// What a reader can do with text that was set aside.
import { announceChange } from "./changes.ts";
import { putEntry, readEntry, storeHeld } from "./entries.ts";
import { isFromNewerRelease, momentAfter, parseJson, toEntry } from "./format.ts";
import type { EntryOf } from "./format.ts";
import { heldTexts, hold, remove, textsAt } from "./local-store.ts";
import { asidesAt, workKeys, type Aside } from "./work.ts";

export type AsideReason =
  { kind: "replaced"; entry: EntryOf<"edit">; source: string } | { kind: "newer" | "damaged" };

export function reasonFor({ text }: Aside): AsideReason {
  const data = parseJson(text);
  const entry = toEntry(data);
  if (entry?.field === "edit" && entry.value) {
    return { kind: "replaced", entry, source: entry.value.source };
  }
  return { kind: isFromNewerRelease(data) ? "newer" : "damaged" };
}

export function discardAside({ name, text }: Aside): void {
  for (const key of workKeys()) {
    if (!asidesAt(key).some((aside) => aside.name === name && aside.text === text)) continue;
    // An entry may be held for this key, waiting for the unreadable text to make way.
    const waiting = textsAt(key).length > 1 ? heldTexts().get(key) : undefined;
    remove(key);
    if (waiting !== undefined && waiting !== text) hold(key, waiting);
  }
  storeHeld();
  announceChange();
}

/** Makes a replaced edit its lab's code again. The code there now is set aside in turn. */
export function restoreAside(aside: Aside, entry: EntryOf<"edit">): void {
  const stored = putEntry({ ...entry, at: momentAfter(readEntry(entry.lab, "edit")) });
  if (stored) discardAside(aside);
  else announceChange();
}
