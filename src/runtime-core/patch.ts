// eslint-disable-next-line @typescript-eslint/no-explicit-any -- any signature can be wrapped
export type AnyMethod = (this: any, ...args: any[]) => unknown;

export const { apply } = Reflect;

/** Defines a property the way built-ins are: writable, and hidden from `for…in`. */
export function define(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    writable: true,
    configurable: true,
    enumerable: false,
  });
}

/** Replaces a method with one that has the same name and length, and is no constructor either. */
export function wrapMethod(
  target: object,
  key: string,
  call: (original: AnyMethod, self: unknown, args: unknown[]) => unknown,
): AnyMethod {
  const original = Reflect.get(target, key) as AnyMethod;
  const { wrapper } = {
    wrapper(this: unknown, ...args: unknown[]): unknown {
      return call(original, this, args);
    },
  };
  Object.defineProperties(wrapper, {
    name: { value: original.name },
    length: { value: original.length },
  });
  define(target, key, wrapper);
  return wrapper;
}
