class Option<T> {
  constructor(private value?: T) {}

  unwrapOr(fallback: T): T {
    return this.value || fallback;
  }
}

const Some = <T>(value: T) => new Option(value);
const None = <T>() => new Option<T>();

console.log("no volume set:", None<number>().unwrapOr(5));
console.log("volume 8:", Some(8).unwrapOr(5));
console.log("muted:", Some(0).unwrapOr(5));
