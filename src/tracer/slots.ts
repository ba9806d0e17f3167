import type { SlotState } from "../protocol/events.ts";
import { apply } from "../runtime-core/patch.ts";
import { valueInside, holdsValue, isObject, preview } from "./preview.ts";

/**
 * Something that is empty or full: an Option, one key of a Map or a WeakMap, an operator's left
 * side, or a name that has a default. Together, `owner` and `key` tell one slot from another.
 */
export interface Slot {
  /** For an operator or a default, which values it takes for missing. */
  kind: "option" | "map" | "weak-map" | "nullish" | "falsy" | "undefined";
  owner: unknown;
  key: unknown;
  /** What an operator or a default found. */
  operand: unknown;
}

/** Stands for a value that a pattern took apart at once, so that no probe saw it. */
export const UNSEEN = Symbol();

const ENTRIES = {
  map: { has: Map.prototype.has, get: Map.prototype.get },
  "weak-map": { has: WeakMap.prototype.has, get: WeakMap.prototype.get },
};

export function isEntry(kind: Slot["kind"]): kind is "map" | "weak-map" {
  return kind === "map" || kind === "weak-map";
}

/** An operator's own test of a value. */
export function isPresent(kind: Slot["kind"], value: unknown): boolean {
  if (kind === "falsy") return !!value;
  return value !== undefined && (kind === "undefined" || value !== null);
}

/** Throws if the owner only looks like an Option or a Map. */
export function isFull({ kind, owner, key, operand }: Slot): boolean {
  if (kind === "option") return holdsValue(owner as object);
  return isEntry(kind) ? apply(ENTRIES[kind].has, owner, [key]) : isPresent(kind, operand);
}

export function stateOf(slot: Slot): SlotState {
  const { kind, owner, key, operand } = slot;
  const full = isFull(slot);
  if (kind === "option")
    return { full, text: full ? preview(valueInside(owner as object)) : "None" };
  if (isEntry(kind))
    return { full, text: full ? preview(apply(ENTRIES[kind].get, owner, [key])) : "no entry" };
  return { full, text: operand === UNSEEN ? "…" : preview(operand) };
}

const numbers = new WeakMap<object, Map<unknown, number>>();
const ownerless = {};
let nextNumber = 0;

export function numberOf(owner: unknown, key?: unknown): number {
  const holder = isObject(owner) ? owner : ownerless;
  const byKey = numbers.get(holder) ?? new Map<unknown, number>();
  numbers.set(holder, byKey);
  if (!byKey.has(key)) byKey.set(key, nextNumber++);
  return byKey.get(key) ?? 0;
}
