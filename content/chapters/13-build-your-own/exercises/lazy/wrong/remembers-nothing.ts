// Breaks: remember
// Mistake: No result is remembered, so every `get()` calls `factory`
// again. And `map` does its work at once.
export class Lazy<T> {
  constructor(private factory: () => T) {}

  get(): T {
    return this.factory();
  }

  map<U>(transform: (value: T) => U): Lazy<U> {
    const result = transform(this.get());
    return new Lazy(() => result);
  }
}
