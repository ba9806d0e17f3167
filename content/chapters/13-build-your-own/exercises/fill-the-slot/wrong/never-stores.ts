// Breaks: fill
// Mistake: On an empty Option, `getOrInsert` returns its argument but
// never stores it, so the Option stays empty.
class Option<T> {
  constructor(private box?: { value: T }) {}

  getOrInsert(value: T): T {
    return this.box ? this.box.value : value;
  }

  getOrInsertWith(factory: () => T): T {
    this.box ??= { value: factory() };
    return this.box.value;
  }
}

export const Some = <T>(value: T) => new Option({ value });
export const None = <T>() => new Option<T>();
