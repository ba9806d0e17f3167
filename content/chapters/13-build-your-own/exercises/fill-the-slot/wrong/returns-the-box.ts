// Breaks: keep
// Mistake: `getOrInsert` returns the box, and not the value that is
// inside the box.
class Option<T> {
  constructor(private box?: { value: T }) {}

  getOrInsert(value: T): T {
    return (this.box ??= { value });
  }

  getOrInsertWith(factory: () => T): T {
    this.box ??= { value: factory() };
    return this.box.value;
  }
}

export const Some = <T>(value: T) => new Option({ value });
export const None = <T>() => new Option<T>();
