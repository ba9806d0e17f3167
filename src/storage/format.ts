// Readers hold data in this format, so it only ever grows: see docs/saved-work.md.
import * as v from "valibot";

export const VERSION = 1;
export const WORK_PREFIX = "option-defaults:work:";
export const ASIDE_PREFIX = "option-defaults:aside:";
/** The last moment that a Date can hold. */
const LAST_MOMENT = 8.64e15;

const count = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(LAST_MOMENT));
const common = { version: v.literal(VERSION), lab: v.string(), at: count };
const editSchema = v.strictObject({ source: v.string(), starter: v.string() });
const choiceSchema = v.strictObject({ output: v.string(), right: v.boolean() });

const entrySchema = v.union([
  // null records a Reset, so that an older file cannot bring the edit back.
  v.strictObject({ ...common, field: v.literal("edit"), value: v.nullable(editSchema) }),
  v.strictObject({ ...common, field: v.literal("hints"), value: count }),
  v.strictObject({ ...common, field: v.literal("passed"), value: v.literal(true) }),
  v.strictObject({ ...common, field: v.literal("choice"), value: choiceSchema }),
]);

/** One fact about one lab. Each has a key of its own, so saving one cannot erase another. */
export type Entry = v.InferOutput<typeof entrySchema>;
export type Field = Entry["field"];
export type EntryOf<F extends Field> = Extract<Entry, { field: F }>;
export type SavedEdit = v.InferOutput<typeof editSchema>;
export type SavedChoice = v.InferOutput<typeof choiceSchema>;

export function keyOf({ field, lab }: Pick<Entry, "field" | "lab">): string {
  return `${WORK_PREFIX}${field}:${lab}`;
}

/** A key without its prefix and, if it is set aside, its tag: `edit:or/fruit`. */
export function nameOf(key: string): string {
  return key.replace(/^option-defaults:(work|aside:[^:]*):/, "");
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function toEntry(data: unknown): Entry | undefined {
  const parsed = v.safeParse(entrySchema, data);
  return parsed.success ? parsed.output : undefined;
}

/** The entry in `text`, unless it is damaged, from a newer release or under the wrong key. */
export function parseEntry(key: string, text: string): Entry | undefined {
  const entry = toEntry(parseJson(text));
  return entry && keyOf(entry) === key ? entry : undefined;
}

/** Later than what it replaces, even if that came from a device whose clock runs fast. */
export function momentAfter(previous: Entry | undefined): number {
  return Math.min(Math.max(Date.now(), (previous?.at ?? 0) + 1), LAST_MOMENT);
}

/** Which of two entries for one key stands. The order of the two never matters. */
export function winner(a: Entry, b: Entry): Entry {
  const lead = (a.field === "hints" && b.field === "hints" && a.value - b.value) || a.at - b.at;
  if (lead) return lead > 0 ? a : b;
  return JSON.stringify(a.value) >= JSON.stringify(b.value) ? a : b;
}

/** 32-bit FNV-1a over UTF-16 code units. Saved edits hold it, so it never changes. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** True of an entry or an exported file that a later release wrote. */
export function isFromNewerRelease(data: unknown): boolean {
  return v.is(v.object({ version: v.pipe(v.number(), v.minValue(VERSION + 1)) }), data);
}
