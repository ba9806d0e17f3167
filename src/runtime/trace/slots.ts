import type { SlotState } from "../events.ts";
import { contentsOf, isObject, preview } from "./preview.ts";

/** Something that is empty or full: an Option, one key of a Map, or an operator's left side. */
export interface Slot {
  /** Together, `owner` and `key` tell one slot from another. */
  owner: unknown;
  key?: unknown;
  kind: "option" | "entry" | "operand";
  /** The value inside as a list of one, or an empty list. */
  contents(): [unknown] | [];
  /** How it prints when it is empty. */
  emptyText(): string;
}

const { has, get } = Map.prototype;

export function optionSlot(option: object): Slot {
  return {
    kind: "option",
    owner: option,
    contents: () => contentsOf(option),
    emptyText: () => "None",
  };
}

export function entrySlot(map: object, key: unknown): Slot {
  return {
    kind: "entry",
    owner: map,
    key,
    contents: () => (has.call(map, key) ? [get.call(map, key)] : []),
    emptyText: () => "no entry",
  };
}

/** Whether an operator takes a value as present. */
export function satisfies(operator: string, value: unknown): boolean {
  return operator.startsWith("??") ? value !== null && value !== undefined : Boolean(value);
}

export function operandSlot(operator: string, value: unknown, owner: unknown, key: unknown): Slot {
  const full = satisfies(operator, value);
  return {
    kind: "operand",
    owner,
    key,
    contents: () => (full ? [value] : []),
    emptyText: () => preview(value),
  };
}

export function stateOf(slot: Slot): SlotState {
  const contents = slot.contents();
  const full = contents.length > 0;
  return { full, text: full ? preview(contents[0]) : slot.emptyText() };
}

const numbers = new WeakMap<object, Map<unknown, number>>();
const ownerless = {};
let nextNumber = 0;

export function numberOf({ owner, key }: Pick<Slot, "owner" | "key">): number {
  const holder = isObject(owner) ? owner : ownerless;
  const byKey = numbers.get(holder) ?? new Map<unknown, number>();
  numbers.set(holder, byKey);
  if (!byKey.has(key)) byKey.set(key, nextNumber++);
  return byKey.get(key) ?? 0;
}
