// Breaks: new-option
// Mistake: When the Option is empty, `orElse` returns the very Option
// that `factory` returned, so clearing the result clears that Option
// too.
class Option<T> {
  constructor(private box?: { value: T }) {}

  or(other: Option<T>): Option<T> {
    return new Option(this.box ?? other.box);
  }

  orElse(factory: () => Option<T>): Option<T> {
    return this.box ? new Option(this.box) : factory();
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
