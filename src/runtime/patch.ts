// eslint-disable-next-line @typescript-eslint/no-explicit-any -- any signature can be wrapped
export type AnyMethod = (this: any, ...args: any[]) => unknown;

/** Defines a property the way built-ins are: writable, and hidden from `for…in`. */
export function define(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    writable: true,
    configurable: true,
    enumerable: false,
  });
}

/** Replaces a method with a wrapper that has the same name and length. */
export function wrapMethod(
  target: object,
  key: string,
  wrap: (original: AnyMethod) => AnyMethod,
): AnyMethod {
  const original = Reflect.get(target, key) as AnyMethod;
  const wrapper = wrap(original);
  Object.defineProperties(wrapper, {
    name: { value: original.name },
    length: { value: original.length },
  });
  define(target, key, wrapper);
  return wrapper;
}

/** Gives a collection of the runtime's its own copy of its methods, which the program may change. */
export function shielded<Collection extends object>(collection: Collection): Collection {
  const methods = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(collection) as object);
  return Object.setPrototypeOf(collection, Object.create(null, methods) as object) as Collection;
}
