// Breaks: none
// Mistake: `unwrapOr` never returns its fallback. For an empty
// Option, it returns `undefined`.
class Option<T> {
  constructor(private box?: { value: T }) {}

  isSome(): boolean {
    return this.box !== undefined;
  }

  unwrapOr(fallback: T): T {
    return this.box?.value;
  }
}

export const Some = <T>(value: T) => new Option({ value });
export const None = <T>() => new Option<T>();
