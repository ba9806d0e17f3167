import type { SlotState } from "../../protocol/events.ts";
import { contentsOf, holdsValue, isObject, preview } from "./preview.ts";

/**
 * Something that is empty or full: an Option, one key of a Map, or an operator's left side.
 * Together, `owner` and `key` tell one slot from another.
 */
export interface Slot {
  kind: "option" | "entry" | "??" | "||";
  owner: unknown;
  key: unknown;
  /** What an operator found on its left. */
  operand: unknown;
}

const { has, get } = Map.prototype;

/** Throws if the owner only looks like an Option or a Map. */
export function isFull({ kind, owner, key, operand }: Slot): boolean {
  if (kind === "option") return holdsValue(owner as object);
  if (kind === "entry") return has.call(owner, key);
  return kind === "??" ? operand !== null && operand !== undefined : Boolean(operand);
}

export function stateOf(slot: Slot): SlotState {
  const { kind, owner, key, operand } = slot;
  const full = isFull(slot);
  if (kind === "option")
    return { full, text: full ? preview(contentsOf(owner as object)) : "None" };
  if (kind === "entry") return { full, text: full ? preview(get.call(owner, key)) : "no entry" };
  return { full, text: preview(operand) };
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
