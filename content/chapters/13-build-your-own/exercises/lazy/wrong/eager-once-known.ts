// Breaks: lazy-map
// Mistake: Once the original value is known, `map` calls `transform`
// at once, without waiting for `get()`.
export class Lazy<T> {
  private box?: { value: T };

  constructor(private factory: () => T) {}

  get(): T {
    this.box ??= { value: this.factory() };
    return this.box.value;
  }

  map<U>(transform: (value: T) => U): Lazy<U> {
    if (!this.box) return new Lazy(() => transform(this.get()));
    const result = transform(this.box.value);
    return new Lazy(() => result);
  }
}
