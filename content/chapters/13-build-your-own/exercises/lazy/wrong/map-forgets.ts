// Breaks: map
export class Lazy<T> {
  private box?: { value: T };

  constructor(private factory: () => T) {}

  get(): T {
    this.box ??= { value: this.factory() };
    return this.box.value;
  }

  map<U>(transform: (value: T) => U): Lazy<U> {
    return { get: () => transform(this.get()) };
  }
}
