// Breaks: value
// Mistake: When both Options are empty, both methods return an Option
// that holds `undefined`, which is not the same as an empty one.
class Option<T> {
  constructor(private box?: { value: T }) {}

  or(other: Option<T>): Option<T> {
    return new Option({ ...(this.box ?? other.box) });
  }

  orElse(factory: () => Option<T>): Option<T> {
    return new Option({ ...(this.box ?? factory().box) });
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
