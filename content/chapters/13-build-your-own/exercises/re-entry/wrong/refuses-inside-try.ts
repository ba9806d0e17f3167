// Breaks: refuse
// Mistake: Refusing a call makes the `Slot` free again, although the
// outer `factory` is still running. So the next inner call gets in.
export class Slot<T> {
  private box?: { value: T };
  private running = false;

  getOrInsertWith(factory: () => T): T {
    if (this.box) return this.box.value;
    try {
      if (this.running) throw new Error("re-entrant call");
      this.running = true;
      this.box = { value: factory() };
      return this.box.value;
    } finally {
      this.running = false;
    }
  }
}
