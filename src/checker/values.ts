import { holdsValue, isOption, valueInside } from "../tracer/preview.ts";

/** Stands in a text for a value whose insides cannot be read, and so cannot be compared. */
export const OPAQUE = /‹[^›]*›/;

/** A value that is told in words. */
export class Described {
  readonly words: string;

  constructor(words: string) {
    this.words = words;
  }
}

/** What a case calls its spies and its inputs. */
export const names = new WeakMap<object, string>();

function textWithin(value: unknown, outer: unknown[], asCode: boolean): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return names.get(value) ?? "‹a function›";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (asCode && names.has(value)) return names.get(value) ?? "";
  if (outer.includes(value)) return "‹itself›";

  const inner = (item: unknown): string => textWithin(item, [...outer, value], asCode);
  if (isOption(value))
    return holdsValue(value) ? `Some(${inner(valueInside(value))})` : asCode ? "None()" : "None";
  if (Array.isArray(value)) return `[${Array.from(value, inner).join(", ")}]`;
  if (value instanceof Map || value instanceof Set)
    return `${value.constructor.name} ${inner([...value])}`;
  if (value instanceof Promise) return "‹a promise›";
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && prototype !== Object.prototype)
    return `‹an instance of ${value.constructor.name}›`;
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${inner(field)}`);
  if (!asCode) fields.sort();
  return fields.length === 0 ? "{}" : `{ ${fields.join(", ")} }`;
}

/** A value in full, as it is now. Two values are equal when their texts are, and neither is opaque. */
export function textOf(value: unknown): string {
  return textWithin(value, [], false);
}

/** A value as a reader would write it in a call. */
export function codeOf(value: unknown): string {
  return textWithin(value, [], true);
}
