class Option<T> {
  constructor(private box?: { value: T }) {}

  or(other: Option<T>): Option<T> {
    return None(); // Your code here.
  }

  orElse(factory: () => Option<T>): Option<T> {
    return None(); // And here.
  }

  unwrapOr(fallback: T): T {
    return this.box ? this.box.value : fallback;
  }

  clear(): void {
    this.box = undefined;
  }
}

export const Some = <T>(value: T) => new Option({ value });
export const None = <T>() => new Option<T>();

const kiwi = Some("kiwi");
console.log(None<string>().or(kiwi).unwrapOr("nothing"));
console.log(kiwi.orElse(() => Some("lime")).unwrapOr("nothing"));
