// Breaks: any-value
// Mistake: `isSome()` is right, but `unwrapOr` returns the fallback
// for every falsy value, such as `0`, `""` or `null`.
class Option<T> {
  constructor(private box?: { value: T }) {}

  isSome(): boolean {
    return this.box !== undefined;
  }

  unwrapOr(fallback: T): T {
    return this.box?.value || fallback;
  }
}

export const Some = <T>(value: T) => new Option({ value });
export const None = <T>() => new Option<T>();
