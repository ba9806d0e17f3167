// Breaks: any-value
// Mistake: `Some(undefined)` counts as empty, and `unwrapOr` also
// returns the fallback for `Some(null)`.
class Option<T> {
  constructor(private value?: T) {}

  isSome(): boolean {
    return this.value !== undefined;
  }

  unwrapOr(fallback: T): T {
    return this.value ?? fallback;
  }
}

export const Some = <T>(value: T) => new Option(value);
export const None = <T>() => new Option<T>();
