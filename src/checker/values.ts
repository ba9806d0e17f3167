import { valueInside, holdsValue, isOption } from "../tracer/preview.ts";

/** Stands in a text for a value whose insides cannot be read, and so cannot be compared. */
export const OPAQUE = /‹[^›]*›/;

function textWithin(value: unknown, outer: unknown[]): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "‹a function›";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (outer.includes(value)) return "‹itself›";

  const inner = (item: unknown): string => textWithin(item, [...outer, value]);
  if (isOption(value)) return holdsValue(value) ? `Some(${inner(valueInside(value))})` : "None";
  if (Array.isArray(value)) return `[${Array.from(value, inner).join(", ")}]`;
  if (value instanceof Map || value instanceof Set)
    return `${value.constructor.name} ${inner([...value])}`;
  if (value instanceof Promise) return "‹a promise›";
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && prototype !== Object.prototype)
    return `‹an instance of ${value.constructor.name}›`;
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${inner(field)}`);
  return fields.length === 0 ? "{}" : `{ ${fields.sort().join(", ")} }`;
}

/** A value in full, as it is now. Two values are equal when their texts are, and neither is opaque. */
export function textOf(value: unknown): string {
  return textWithin(value, []);
}
