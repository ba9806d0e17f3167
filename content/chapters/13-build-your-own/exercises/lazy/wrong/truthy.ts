// Breaks: remember
// Mistake: A falsy result, such as `0` or `null`, is not remembered,
// so every `get()` calls `factory` again.
export class Lazy<T> {
  private box?: { value: T };

  constructor(private factory: () => T) {}

  get(): T {
    if (!this.box?.value) this.box = { value: this.factory() };
    return this.box.value;
  }

  map<U>(transform: (value: T) => U): Lazy<U> {
    return new Lazy(() => transform(this.get()));
  }
}
