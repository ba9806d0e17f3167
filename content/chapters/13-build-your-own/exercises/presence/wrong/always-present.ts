// Breaks: none
// Mistake: `None()` behaves like `Some(undefined)`: `isSome()`
// returns `true`, and `unwrapOr` ignores its fallback.
class Option<T> {
  constructor(private box?: { value: T }) {}

  isSome(): boolean {
    return this.box !== undefined;
  }

  unwrapOr(fallback: T): T {
    return this.box ? this.box.value : fallback;
  }
}

export const Some = <T>(value: T) => new Option({ value });
export const None = <T>() => new Option({ value: undefined as T });
