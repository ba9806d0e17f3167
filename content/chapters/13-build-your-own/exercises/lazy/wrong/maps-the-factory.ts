// Breaks: shared
// Mistake: Each derived `Lazy` calls the original `factory` for
// itself, and does not share the original's result.
export class Lazy<T> {
  private box?: { value: T };

  constructor(private factory: () => T) {}

  get(): T {
    this.box ??= { value: this.factory() };
    return this.box.value;
  }

  map<U>(transform: (value: T) => U): Lazy<U> {
    return new Lazy(() => transform(this.factory()));
  }
}
