// Breaks: lazy
// Mistake: When the Option is empty and the fallback has a value,
// `orElse` calls `factory` twice.
class Option<T> {
  constructor(private box?: { value: T }) {}

  or(other: Option<T>): Option<T> {
    return new Option(this.box ?? other.box);
  }

  orElse(factory: () => Option<T>): Option<T> {
    if (this.box) return new Option(this.box);
    return factory().box ? new Option(factory().box) : None();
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
