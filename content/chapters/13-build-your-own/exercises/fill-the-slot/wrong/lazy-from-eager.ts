// Mistake: `getOrInsertWith` calls its factory on every call, full or
// not. Look for a box first, and call the factory only if there is
// none.
class Option<T> {
  constructor(private box?: { value: T }) {}

  getOrInsert(value: T): T {
    this.box ??= { value };
    return this.box.value;
  }

  getOrInsertWith(factory: () => T): T {
    return this.getOrInsert(factory());
  }
}

export const Some = <T>(value: T) => new Option({ value });
export const None = <T>() => new Option<T>();
