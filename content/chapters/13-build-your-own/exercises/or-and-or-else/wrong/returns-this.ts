// Breaks: new-option
// Mistake: `or` returns one of the two Options that it was given, so
// clearing the result clears that Option too.
class Option<T> {
  constructor(private box?: { value: T }) {}

  or(other: Option<T>): Option<T> {
    return this.box ? this : other;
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
