// Breaks: unchanged
// Mistake: Both methods store the fallback's value in the empty
// Option that they were called on.
class Option<T> {
  constructor(private box?: { value: T }) {}

  or(other: Option<T>): Option<T> {
    return new Option((this.box ??= other.box));
  }

  orElse(factory: () => Option<T>): Option<T> {
    return new Option((this.box ??= factory().box));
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
