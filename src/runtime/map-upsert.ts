import { define } from "./patch.ts";

interface Keyed {
  has(key: unknown): boolean;
  get(key: unknown): unknown;
  set(key: unknown, value: unknown): unknown;
}

/** Adds `getOrInsert` and `getOrInsertComputed` where the engine lacks them, as specified. */
export function installMapUpsert(): void {
  for (const prototype of [Map.prototype, WeakMap.prototype] as Keyed[]) {
    // The standard methods use the entries directly, not a subclass's overrides.
    const { has, get, set } = prototype;
    const methods = {
      getOrInsert(key: unknown, value: unknown): unknown {
        if (!has.call(this, key)) set.call(this, key, value);
        return get.call(this, key);
      },
      getOrInsertComputed(key: unknown, compute: unknown): unknown {
        const present = has.call(this, key);
        if (typeof compute !== "function") {
          throw new TypeError("getOrInsertComputed needs a function, such as `() => value`");
        }
        if (!present) set.call(this, key, compute(key === 0 ? 0 : key));
        return get.call(this, key);
      },
    };
    for (const [name, method] of Object.entries(methods)) {
      if (!(name in prototype)) define(prototype, name, method);
    }
  }
}
