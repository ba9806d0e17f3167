// Mistake: `getOrInsert` keeps the first value, but always gives its
// own argument. Give what is in the box.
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

const theme = None<string>();
console.log(theme.getOrInsert("dark"), theme.getOrInsert("light"));
console.log(None<string>().getOrInsertWith(() => "sepia"));
