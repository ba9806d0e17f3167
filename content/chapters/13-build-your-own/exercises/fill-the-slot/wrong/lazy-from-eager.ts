// Breaks: lazy
// Mistake: `getOrInsertWith` calls `factory` every time, even when
// the Option has a value.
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
