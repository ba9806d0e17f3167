// Breaks: new-option
// Mistake: When both Options are empty, `or` returns the Option that
// it was called on, and not a new one.
class Option<T> {
  constructor(private box?: { value: T }) {}

  or(other: Option<T>): Option<T> {
    const box = this.box ?? other.box;
    return box ? new Option(box) : this;
  }

  orElse(factory: () => Option<T>): Option<T> {
    return new Option(this.box ?? factory().box);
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
