// Explained as: shared-state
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
