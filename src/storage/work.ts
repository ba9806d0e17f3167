// All of a reader's saved work at once: for the progress page, exports and imports.
import { announceChange } from "./changes.ts";
import { allEntries, entryAt, putEntry, setAside, sourceOf } from "./entries.ts";
import { ASIDE_PREFIX, keyOf, nameOf, parseEntry, winner, WORK_PREFIX } from "./format.ts";
import type { Entry } from "./format.ts";
import { heldTexts, hold, keysUnder, remove, storedText, textsAt, write } from "./local-store.ts";

/** Text that is kept word for word. `name` is where it was found, such as `edit:or/fruit`. */
export interface Aside {
  name: string;
  text: string;
}

export interface Work {
  entries: Entry[];
  setAside: Aside[];
}

export interface MergeCounts {
  /** Entries and set-aside items that came in. */
  taken: number;
  /** Entries left out because this browser has something newer. */
  older: number;
  /** Edits in this browser that a newer entry replaced. They are set aside. */
  displaced: number;
}

export function isEmpty(work: Work): boolean {
  return work.entries.length + work.setAside.length === 0;
}

export function workKeys(): string[] {
  return [...keysUnder(WORK_PREFIX), ...keysUnder(ASIDE_PREFIX)];
}

/** Unreadable text counts as set aside at once, though it moves only when its key is needed. */
export function asidesAt(key: string): Aside[] {
  return textsAt(key)
    .filter((text) => !parseEntry(key, text))
    .map((text) => ({ name: nameOf(key), text }));
}

export function identityOf({ name, text }: Aside): string {
  return JSON.stringify([name, text]);
}

export function allWork(): Work {
  const asides = workKeys().flatMap(asidesAt);
  return {
    entries: allEntries(),
    setAside: [...new Map(asides.map((aside) => [identityOf(aside), aside])).values()],
  };
}

/** Adds `work` to what is here, calling `onRefused` for each write that storage turns down. */
export function mergeWork(work: Work, onRefused: () => void = () => {}): MergeCounts {
  const counts = { taken: 0, older: 0, displaced: 0 };
  for (const entry of work.entries) {
    const here = entryAt(keyOf(entry));
    const same = JSON.stringify(here?.value) === JSON.stringify(entry.value);
    if (here && winner(here, entry) === here) {
      if (!same) counts.older++;
      continue;
    }
    if (!putEntry(entry)) onRefused();
    if (!same) counts.taken++;
    if (sourceOf(here) !== undefined && sourceOf(here) !== sourceOf(entry)) counts.displaced++;
  }
  const present = new Set(allWork().setAside.map(identityOf));
  for (const aside of work.setAside.filter((each) => !present.has(identityOf(each)))) {
    if (!setAside(aside.name, aside.text)) onRefused();
    counts.taken++;
  }
  announceChange();
  return counts;
}

/** Runs `change`. If it throws, saved work is put back exactly as it was. */
export function allOrNothing<T>(change: () => T): T {
  const held = heldTexts();
  const stored = new Map(workKeys().map((key) => [key, storedText(key)]));
  try {
    return change();
  } catch (error) {
    const heldNow = heldTexts();
    const touched = workKeys().filter(
      (key) => storedText(key) !== stored.get(key) || heldNow.get(key) !== held.get(key),
    );
    // All are removed before any is restored, so that the old texts have the room they had.
    touched.forEach(remove);
    for (const key of touched) {
      const [storedBefore, heldBefore] = [stored.get(key), held.get(key)];
      if (storedBefore !== undefined) write(key, storedBefore);
      if (heldBefore !== undefined) hold(key, heldBefore);
    }
    throw error;
  }
}
