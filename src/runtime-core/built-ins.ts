// The runtime shares its built-ins with the program, which may replace them. It must neither break
// when that happens, nor run the program's replacements. Code on a hot path avoids them by hand.

const { getPrototypeOf, getOwnPropertyDescriptor, ownKeys, set } = Reflect;
const arrayIterator = getPrototypeOf([].values()) as Iterator<unknown>;
const { values } = Array.prototype;
const { next } = arrayIterator;

const OWNERS = [
  ...[Array, Map, Set, WeakMap, WeakSet, String, Function].map(({ prototype }) => prototype),
  ...[Array, Object, Reflect, JSON, Math, Number, arrayIterator],
] as Record<PropertyKey, unknown>[];

interface BuiltIn {
  owner: Record<PropertyKey, unknown>;
  key: PropertyKey;
  value: unknown;
}

let originals: BuiltIn[] = [];
let restored = false;

/** Notes the built-ins as they are now. Call it once the runtime has made its own changes. */
export function rememberBuiltIns(): void {
  originals = OWNERS.flatMap((owner) =>
    ownKeys(owner)
      .map((key) => ({ owner, key, value: getOwnPropertyDescriptor(owner, key)?.value as unknown }))
      .filter(({ value }) => typeof value === "function"),
  );
}

/** Does some work with the original built-ins in place, and then puts the program's back. */
export function withBuiltIns<Result>(work: () => Result): Result {
  if (restored) return work();
  let replaced: (BuiltIn & { other: typeof replaced }) | undefined;
  for (let index = 0; index < originals.length; index++) {
    const { owner, key, value } = originals[index] as BuiltIn;
    if (owner[key] === value) continue;
    replaced = { owner, key, value: owner[key], other: replaced };
    set(owner, key, value);
  }
  restored = true;
  try {
    return work();
  } finally {
    restored = false;
    for (; replaced; replaced = replaced.other) set(replaced.owner, replaced.key, replaced.value);
  }
}

/** A list for a probe to spread, which does not run an array iterator that the program supplied. */
export function spreadable(items: unknown[]): Iterable<unknown> {
  if (items[Symbol.iterator] === values && arrayIterator.next === next) return items;
  let index = 0;
  const step = (): IteratorResult<unknown> => ({
    done: index >= items.length,
    value: items[index++],
  });
  return { [Symbol.iterator]: () => ({ next: step }) };
}

/** Gives a collection of the runtime's its own copy of its methods. */
export function shielded<Collection extends object>(collection: Collection): Collection {
  const methods = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(collection) as object);
  return Object.setPrototypeOf(collection, Object.create(null, methods) as object) as Collection;
}
