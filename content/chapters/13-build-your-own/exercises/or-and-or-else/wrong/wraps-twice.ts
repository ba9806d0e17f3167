// Breaks: value
// Mistake: When the Option is empty, `orElse` puts the whole fallback
// Option inside the result, in place of the fallback's value.
class Option<T> {
  constructor(private box?: { value: T }) {}

  or(other: Option<T>): Option<T> {
    return new Option(this.box ?? other.box);
  }

  orElse(factory: () => Option<T>): Option<T> {
    return this.box ? Some(this.box.value) : Some(factory());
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
