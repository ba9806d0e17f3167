// Breaks: new-option
// Mistake: Both methods return one of the Options that they were
// given, so clearing the result clears that Option too.
class Option<T> {
  constructor(private box?: { value: T }) {}

  or(other: Option<T>): Option<T> {
    return this.box ? this : other;
  }

  orElse(factory: () => Option<T>): Option<T> {
    return this.box ? this : factory();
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
