import { Option } from "../option/index.ts";
import { lookToken } from "../protocol/promise-looks.ts";
import { emit } from "../runtime-core/channel.ts";
import { apply } from "../runtime-core/patch.ts";
import { lookAtPromise } from "../runtime-core/promise-states.ts";
import { isProxy } from "../runtime-core/proxies.ts";

// The console may run a custom `inspect` or a `toStringTag` getter, as Node's does. The trace looks
// at values that nobody asked to print, so it reads descriptors only and runs none of their code.

const MAX_CHARACTERS = 60;
const MAX_ITEMS = 4;
const MAX_DEPTH = 2;

const { isSome, unwrap } = Option.prototype;
const promisePrototype = Promise.prototype;
const { getPrototypeOf, getOwnPropertyDescriptor, hasOwn } = Object;

export function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

/** A property's value if it is plain data, here or on a prototype. */
export function peek(value: object | null, key: PropertyKey): unknown {
  for (
    let owner = value;
    owner && !isProxy(owner);
    owner = getPrototypeOf(owner) as object | null
  ) {
    if (hasOwn(owner, key)) return getOwnPropertyDescriptor(owner, key)?.value;
  }
  return undefined;
}

/** Asks no proxy for its prototype, and is not fooled by an object that only borrows Option's. */
export function isOption(value: unknown): value is Option<unknown> {
  if (typeof value !== "object" || value === null || peek(value, "isSome") === undefined)
    return false;
  try {
    holdsValue(value);
    return true;
  } catch {
    return false;
  }
}

export function holdsValue(option: object): boolean {
  return apply(isSome, option, []);
}

export function valueInside(option: object): unknown {
  return apply(unwrap, option, []);
}

function shorten(text: string): string {
  return text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS).toWellFormed()}…` : text;
}

function list<Item>(items: ArrayLike<Item>, show: (index: number) => string): string {
  const shown = Array.from({ length: Math.min(items.length, MAX_ITEMS) }, (_, index) =>
    show(index),
  );
  return [...shown, ...(items.length > MAX_ITEMS ? ["…"] : [])].join(", ");
}

function property(owner: object, key: PropertyKey, depth: number): string {
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  return descriptor?.get ? "[Getter]" : describe(descriptor?.value, depth + 1);
}

let looks = 0;

function describePromise(promise: Promise<unknown>): string {
  const look = looks++;
  lookAtPromise(promise, (state) => emit({ type: "promise", look, state }));
  return `Promise${lookToken(look)}`;
}

function describeObject(value: object, depth: number): string {
  if (isProxy(value)) return "Proxy";
  if (typeof value === "function") return "a function";
  if (value instanceof Option) {
    if (!holdsValue(value)) return "None";
    return `Some(${depth > MAX_DEPTH ? "…" : describe(valueInside(value), depth + 0.5)})`;
  }
  // To look at a subclass's promise would run its constructor.
  if (getPrototypeOf(value) === promisePrototype && !hasOwn(value, "constructor"))
    return describePromise(value as Promise<unknown>);
  const constructor = peek(value, "constructor");
  const name = isObject(constructor) ? peek(constructor, "name") : undefined;
  const label = typeof name === "string" && name !== "Object" ? name : "";
  if (value instanceof Error) return `${label}: ${String(peek(value, "message"))}`;
  if (value instanceof Map || value instanceof Set) {
    return `${label}(${Reflect.get(value instanceof Map ? Map.prototype : Set.prototype, "size", value)})`;
  }
  if (value instanceof Date) return Date.prototype.toISOString.call(value);
  if (ArrayBuffer.isView(value)) return label;
  if (Array.isArray(value)) {
    if (depth >= MAX_DEPTH && value.length > 0) return "[…]";
    return `[${list(value, (index) => property(value, index, depth))}]`;
  }
  const keys = Object.keys(value);
  if (keys.length === 0) return label || "{}";
  const fields =
    depth >= MAX_DEPTH
      ? "…"
      : list(keys, (index) => `${keys[index]}: ${property(value, keys[index] ?? "", depth)}`);
  return `${label} { ${fields} }`.trimStart();
}

function describe(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(shorten(value));
  if (typeof value === "bigint") return shorten(`${value}n`);
  if (!isObject(value)) return Object.is(value, -0) ? "-0" : shorten(String(value));
  try {
    return describeObject(value, depth);
  } catch {
    // An invalid date, or an object that borrows a built-in's prototype.
    return "an object";
  }
}

/** A short picture of a value, taken without running any of the program's code. */
export function preview(value: unknown): string {
  const text = describe(value, 0);
  return text.length > 2 * MAX_CHARACTERS ? shorten(text) : text;
}
