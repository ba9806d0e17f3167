// Breaks: try-again
// Mistake: Once a `factory` has thrown, the `Slot` stays busy for
// ever, and refuses every later call.
export class Slot<T> {
  private box?: { value: T };
  private running = false;

  getOrInsertWith(factory: () => T): T {
    if (this.box) return this.box.value;
    if (this.running) throw new Error("re-entrant call");
    this.running = true;
    this.box = { value: factory() };
    this.running = false;
    return this.box.value;
  }
}
