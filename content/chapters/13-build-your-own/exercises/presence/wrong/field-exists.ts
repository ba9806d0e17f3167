// Breaks: none
// Mistake: `isSome()` returns `true` for every Option, even an empty
// one.
class Option<T> {
  constructor(private box?: { value: T }) {}

  isSome(): boolean {
    return "box" in this;
  }

  unwrapOr(fallback: T): T {
    return this.box ? this.box.value : fallback;
  }
}

export const Some = <T>(value: T) => new Option({ value });
export const None = <T>() => new Option<T>();
