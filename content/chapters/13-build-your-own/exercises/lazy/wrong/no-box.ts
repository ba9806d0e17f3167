// Breaks: remember
// Mistake: A result of `null` or `undefined` is not remembered, so
// every `get()` calls `factory` again.
export class Lazy<T> {
  private value?: T;

  constructor(private factory: () => T) {}

  get(): T {
    return (this.value ??= this.factory());
  }

  map<U>(transform: (value: T) => U): Lazy<U> {
    return new Lazy(() => transform(this.get()));
  }
}
