// Breaks: try-again
// Mistake: An error from `factory` is remembered like a result, so
// every later `get()` throws it again without trying.
export class Lazy<T> {
  private outcome?: { value: T } | { error: unknown };

  constructor(private factory: () => T) {}

  get(): T {
    if (!this.outcome) {
      try {
        this.outcome = { value: this.factory() };
      } catch (error) {
        this.outcome = { error };
      }
    }
    if ("error" in this.outcome) throw this.outcome.error;
    return this.outcome.value;
  }

  map<U>(transform: (value: T) => U): Lazy<U> {
    return new Lazy(() => transform(this.get()));
  }
}
