// Breaks: any-value
// Mistake: Both methods treat `Some(null)` and `Some(undefined)` as
// if they were `None()`.
class Option<T> {
  constructor(private box?: { value: T }) {}

  isSome(): boolean {
    return this.box !== undefined;
  }

  unwrapOr(fallback: T): T {
    return this.box ? this.box.value : fallback;
  }
}

export const Some = <T>(value: T) =>
  new Option(value == null ? undefined : { value });
export const None = <T>() => new Option<T>();
