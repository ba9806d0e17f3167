// Breaks: shared
// Mistake: A derived `Lazy` does not remember its result, so every
// `get()` on it calls `transform` again.
export class Lazy<T> {
  private box?: { value: T };

  constructor(private factory: () => T) {}

  get(): T {
    this.box ??= { value: this.factory() };
    return this.box.value;
  }

  map<U>(transform: (value: T) => U): Lazy<U> {
    const derived = new Lazy(() => transform(this.get()));
    derived.get = derived.factory;
    return derived;
  }
}
