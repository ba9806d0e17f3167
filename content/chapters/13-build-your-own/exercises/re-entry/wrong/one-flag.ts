// Breaks: separate
// Mistake: While any `factory` is running, every empty `Slot` counts
// as busy, so a `factory` cannot fill a different `Slot`.
export class Slot<T> {
  private box?: { value: T };
  private static running = false;

  getOrInsertWith(factory: () => T): T {
    if (this.box) return this.box.value;
    if (Slot.running) throw new Error("re-entrant call");
    Slot.running = true;
    try {
      this.box = { value: factory() };
      return this.box.value;
    } finally {
      Slot.running = false;
    }
  }
}
