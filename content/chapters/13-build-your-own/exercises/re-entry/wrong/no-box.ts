// Breaks: keep
// Mistake: A stored `null` or `undefined` is treated as no value, so
// the next call replaces it.
export class Slot<T> {
  private value?: T;
  private running = false;

  getOrInsertWith(factory: () => T): T {
    if (this.value != null) return this.value;
    if (this.running) throw new Error("re-entrant call");
    this.running = true;
    try {
      this.value = factory();
      return this.value;
    } finally {
      this.running = false;
    }
  }
}
