// Breaks: none
// Mistake: `unwrapOr` stores its fallback, so an empty Option is no
// longer empty afterwards.
class Option<T> {
  constructor(private box?: { value: T }) {}

  isSome(): boolean {
    return this.box !== undefined;
  }

  unwrapOr(fallback: T): T {
    return (this.box ??= { value: fallback }).value;
  }
}

export const Some = <T>(value: T) => new Option({ value });
export const None = <T>() => new Option<T>();
