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

console.log(Some(0).unwrapOr(5), None<number>().unwrapOr(5));
console.log(Some(undefined).isSome(), None().isSome());
