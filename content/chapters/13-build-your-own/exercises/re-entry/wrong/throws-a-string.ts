// Breaks: refuse
// Mistake: The inner call is refused, but what it throws is a plain
// string and not an `Error`.
export class Slot<T> {
  private box?: { value: T };
  private running = false;

  getOrInsertWith(factory: () => T): T {
    if (this.box) return this.box.value;
    if (this.running) throw "re-entrant call";
    this.running = true;
    try {
      this.box = { value: factory() };
      return this.box.value;
    } finally {
      this.running = false;
    }
  }
}
