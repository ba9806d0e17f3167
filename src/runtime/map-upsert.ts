import { apply, define } from "../runtime-core/patch.ts";

interface Keyed {
  has(key: unknown): boolean;
  get(key: unknown): unknown;
  set(key: unknown, value: unknown): unknown;
}

/**
 * Supplies `getOrInsert` and `getOrInsertComputed`, as specified. It replaces an engine's own too,
 * whose error for a factory that is no function reads as though the method did not exist.
 */
export function installMapUpsert(): void {
  for (const Kind of [Map, WeakMap] as { new (): Keyed; prototype: Keyed }[]) {
    // The standard methods use the entries directly, not a subclass's overrides.
    const { has, get, set } = Kind.prototype;
    const methods = {
      getOrInsert(key: unknown, value: unknown): unknown {
        if (!apply(has, this, [key])) apply(set, this, [key, value]);
        return apply(get, this, [key]);
      },
      getOrInsertComputed(key: unknown, compute: unknown): unknown {
        const present = apply(has, this, [key]);
        // A WeakMap refuses a key that it cannot hold before it calls anything.
        if (!present && (Kind as unknown) === WeakMap) apply(set, new Kind(), [key]);
        if (typeof compute !== "function") {
          throw new TypeError(
            "getOrInsertComputed() takes a function as its second argument. " +
              "Write getOrInsertComputed(key, () => …), or use getOrInsert() for what you already have.",
          );
        }
        if (!present) apply(set, this, [key, compute(key === 0 ? 0 : key)]);
        return apply(get, this, [key]);
      },
    };
    for (const [name, method] of Object.entries(methods)) define(Kind.prototype, name, method);
  }
}
