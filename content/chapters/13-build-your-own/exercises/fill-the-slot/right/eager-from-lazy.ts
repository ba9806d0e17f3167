class Option<T> {
  constructor(private box?: { value: T }) {}

  getOrInsert(value: T): T {
    return this.getOrInsertWith(() => value);
  }

  getOrInsertWith(factory: () => T): T {
    if (this.box) return this.box.value;
    const value = factory();
    this.box = { value };
    return value;
  }
}

export const Some = <T>(value: T) => new Option({ value });
export const None = <T>() => new Option<T>();
