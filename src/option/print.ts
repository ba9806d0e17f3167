const beingPrinted = new Set<object>();

/** Runs `print`, unless `owner` is already being printed further out. */
export function unlessCircular(owner: object, print: () => string): string {
  if (beingPrinted.has(owner)) return "[Circular]";
  beingPrinted.add(owner);
  try {
    return print();
  } finally {
    beingPrinted.delete(owner);
  }
}

/** A value on one line, for `toString`, which has no console to do it. */
export function print(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "[Function]";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return unlessCircular(value, () => `[${value.map(print).join(", ")}]`);
  if (value instanceof Map || value instanceof Set) {
    return unlessCircular(value, () => `${value.constructor.name} ${print([...value])}`);
  }
  if (typeof value.toString === "function" && value.toString !== Object.prototype.toString) {
    return value.toString();
  }
  return unlessCircular(value, () => {
    const fields = Object.entries(value).map(([key, field]) => `${key}: ${print(field)}`);
    return fields.length === 0 ? "{}" : `{ ${fields.join(", ")} }`;
  });
}
