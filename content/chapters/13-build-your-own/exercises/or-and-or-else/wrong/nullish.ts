// Breaks: any-value
// Mistake: Both methods treat an Option that holds `null` or
// `undefined` as empty, and use the fallback in its place.
class Option<T> {
  constructor(private box?: { value: T }) {}

  or(other: Option<T>): Option<T> {
    return new Option(this.box?.value != null ? this.box : other.box);
  }

  orElse(factory: () => Option<T>): Option<T> {
    return new Option(
      this.box?.value != null ? this.box : factory().box,
    );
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
