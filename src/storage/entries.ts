import {
  ASIDE_PREFIX,
  fingerprint,
  keyOf,
  nameOf,
  parseEntry,
  winner,
  WORK_PREFIX,
} from "./format.ts";
import type { Entry, EntryOf, Field } from "./format.ts";
import { heldTexts, hold, keysUnder, textsAt, write } from "./local-store.ts";

export function entryAt(key: string): Entry | undefined {
  const entries = textsAt(key).flatMap((text) => parseEntry(key, text) ?? []);
  return entries.length ? entries.reduce(winner) : undefined;
}

export function readEntry<F extends Field>(lab: string, field: F): EntryOf<F> | undefined {
  return entryAt(keyOf({ lab, field })) as EntryOf<F> | undefined;
}

export function allEntries(): Entry[] {
  return keysUnder(WORK_PREFIX).flatMap((key) => entryAt(key) ?? []);
}

/** Keeps `text` word for word, once, where no save can reach it. `name` says where it was. */
export function setAside(name: string, text: string): boolean {
  for (let tag = fingerprint(text); ; tag += "+") {
    const key = `${ASIDE_PREFIX}${tag}:${name}`;
    if (textsAt(key).every((other) => other === text)) return write(key, text);
  }
}

export function sourceOf(entry: Entry | undefined): string | undefined {
  return entry?.field === "edit" ? entry.value?.source : undefined;
}

/**
 * Puts `entry` under its key. Whatever that would destroy is set aside first: text that this
 * release cannot read, and any different code that is not `replaceable`.
 */
export function putEntry(entry: Entry, replaceable: string[] = []): boolean {
  const key = keyOf(entry);
  const atRisk = textsAt(key).filter((text) => {
    const old = parseEntry(key, text);
    const source = sourceOf(old);
    return !old || (source !== undefined && ![sourceOf(entry), ...replaceable].includes(source));
  });
  const safe = atRisk.map((text) => setAside(nameOf(key), text)).every(Boolean);
  if (safe) return write(key, JSON.stringify(entry));
  hold(key, JSON.stringify(entry));
  return false;
}

/** Tries again to store what this tab holds, in case room has been made. */
export function storeHeld(): void {
  for (const [key, text] of heldTexts()) {
    const entry = parseEntry(key, text);
    if (key.startsWith(ASIDE_PREFIX)) write(key, text);
    else if (entry) putEntry(entryAt(key) ?? entry);
  }
}
