// Breaks: separate
// Mistake: All the Options that `None()` returns share one value, so
// filling one of them fills them all.
class Option<T> {
  constructor(private box?: { value: T }) {}

  getOrInsert(value: T): T {
    this.box ??= { value };
    return this.box.value;
  }

  getOrInsertWith(factory: () => T): T {
    this.box ??= { value: factory() };
    return this.box.value;
  }
}

export const Some = <T>(value: T) => new Option({ value });
const NONE = new Option<unknown>();
export const None = <T>() => NONE as Option<T>;
