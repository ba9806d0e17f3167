// Breaks: keep
// Mistake: `getOrInsertWith` treats an Option that holds `null` or
// `undefined` as empty, and replaces the value.
class Option<T> {
  constructor(private box?: { value: T }) {}

  getOrInsert(value: T): T {
    this.box ??= { value };
    return this.box.value;
  }

  getOrInsertWith(factory: () => T): T {
    if (this.box?.value == null) this.box = { value: factory() };
    return this.box.value;
  }
}

export const Some = <T>(value: T) => new Option({ value });
export const None = <T>() => new Option<T>();
