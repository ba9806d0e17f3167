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
export const None = <T>() => new Option<T>();

const theme = None<string>();
console.log(theme.getOrInsert("dark"), theme.getOrInsert("light"));
console.log(None<string>().getOrInsertWith(() => "sepia"));
