class Option<T> {
  constructor(private box?: { value: T }) {}

  getOrInsert(value: T): T {
    return value; // Your code here.
  }

  getOrInsertWith(factory: () => T): T {
    return factory(); // And here.
  }
}

export const Some = <T>(value: T) => new Option({ value });
const NONE = new Option<unknown>();
export const None = <T>() => NONE as Option<T>;

const theme = None<string>();
console.log(theme.getOrInsert("dark"), theme.getOrInsert("light"));
console.log(None<string>().getOrInsertWith(() => "sepia"));
