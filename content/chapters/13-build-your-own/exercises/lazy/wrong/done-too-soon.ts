// Breaks: try-again
// Mistake: A `factory` that throws is never tried again. Every later
// `get()` returns `undefined`, as if that were the result.
export class Lazy<T> {
  private value!: T;
  private done = false;

  constructor(private factory: () => T) {}

  get(): T {
    if (!this.done) {
      this.done = true;
      this.value = this.factory();
    }
    return this.value;
  }

  map<U>(transform: (value: T) => U): Lazy<U> {
    return new Lazy(() => transform(this.get()));
  }
}
