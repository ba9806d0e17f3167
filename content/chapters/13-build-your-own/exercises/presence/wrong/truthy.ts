// Breaks: any-value
// Mistake: Both methods treat every falsy value, such as `0`, `""` or
// `null`, as if the Option were empty.
class Option<T> {
  constructor(private value?: T) {}

  isSome(): boolean {
    return Boolean(this.value);
  }

  unwrapOr(fallback: T): T {
    return this.value || fallback;
  }
}

export const Some = <T>(value: T) => new Option(value);
export const None = <T>() => new Option<T>();
