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

/** Puts a method in the place of another, under the same name and length. */
export function replaceMethod(
  target: object,
  key: string,
  replacementFor: (original: AnyMethod) => AnyMethod,
): AnyMethod {
  const original = Reflect.get(target, key) as AnyMethod;
  const replacement = Object.defineProperties(replacementFor(original), {
    name: { value: original.name },
    length: { value: original.length },
  });
  define(target, key, replacement);
  return replacement;
}

/** Replaces a method with one that is no constructor either, and that leaves the work to `call`. */
export function wrapMethod(
  target: object,
  key: string,
  call: (original: AnyMethod, self: unknown, args: unknown[]) => unknown,
): AnyMethod {
  return replaceMethod(target, key, (original) => {
    const { wrapper } = {
      wrapper(this: unknown, ...args: unknown[]): unknown {
        return call(original, this, args);
      },
    };
    return wrapper;
  });
}
