// Breaks: throws
// Mistake: When `factory` throws, the Option is left holding
// `undefined`, so no later call can fill it.
class Option<T> {
  constructor(private box?: { value: T }) {}

  getOrInsert(value: T): T {
    this.box ??= { value };
    return this.box.value;
  }

  getOrInsertWith(factory: () => T): T {
    if (!this.box) {
      this.box = { value: undefined };
      this.box.value = factory();
    }
    return this.box.value;
  }
}

export const Some = <T>(value: T) => new Option({ value });
export const None = <T>() => new Option<T>();
