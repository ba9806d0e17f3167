// Breaks: keep
// Mistake: `getOrInsert` always returns its own argument, even when
// the Option holds a different value.
class Option<T> {
  constructor(private box?: { value: T }) {}

  getOrInsert(value: T): T {
    this.box ??= { value };
    return value;
  }
  getOrInsertWith(factory: () => T): T {
    return (this.box ??= { value: factory() }).value;
  }
}

export const Some = <T>(value: T) => new Option({ value });
export const None = <T>() => new Option<T>();
