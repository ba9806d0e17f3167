// Breaks: lazy-map
// Mistake: `map` asks for the original value at once, which calls
// `factory`. Only `transform` waits for `get()`.
export class Lazy<T> {
  private box?: { value: T };

  constructor(private factory: () => T) {}

  get(): T {
    this.box ??= { value: this.factory() };
    return this.box.value;
  }

  map<U>(transform: (value: T) => U): Lazy<U> {
    const value = this.get();
    return new Lazy(() => transform(value));
  }
}
