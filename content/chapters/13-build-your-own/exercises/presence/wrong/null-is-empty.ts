// Breaks: any-value
// Mistake: Both methods treat `Some(null)` as if it were `None()`.
// Every other value is kept.
class Option<T> {
  constructor(private value: T | null) {}

  isSome(): boolean {
    return this.value !== null;
  }

  unwrapOr(fallback: T): T {
    return this.value === null ? fallback : this.value;
  }
}

export const Some = <T>(value: T) => new Option<T>(value);
export const None = <T>() => new Option<T>(null);
