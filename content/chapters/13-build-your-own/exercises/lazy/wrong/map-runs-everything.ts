// Breaks: lazy-map
// Mistake: `map` does all of the work at once: it gets the original
// value and calls `transform`, before anyone has asked for the
// result.
export class Lazy<T> {
  private box?: { value: T };

  constructor(private factory: () => T) {}

  get(): T {
    this.box ??= { value: this.factory() };
    return this.box.value;
  }

  map<U>(transform: (value: T) => U): Lazy<U> {
    const result = transform(this.get());
    return new Lazy(() => result);
  }
}
