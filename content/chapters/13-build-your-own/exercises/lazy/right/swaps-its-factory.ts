export class Lazy<T> {
  constructor(private factory: () => T) {}

  get(): T {
    const value = this.factory();
    this.factory = () => value;
    return value;
  }

  map<U>(transform: (value: T) => U): Lazy<U> {
    return new Lazy(() => transform(this.get()));
  }
}
