export class Slot<T> {
  private box?: { value: T };
  private running = false;

  getOrInsertWith(factory: () => T): T {
    if (this.box) return this.box.value;
    if (this.running) throw new Error("re-entrant call");
    this.running = true;
    try {
      this.box = { value: factory() };
      return this.box.value;
    } finally {
      this.running = false;
    }
  }
}

const slot = new Slot<number>();
const price = () => slot.getOrInsertWith(() => 10);
try {
  console.log(slot.getOrInsertWith(() => price() + 2));
} catch (error) {
  console.log(String(error));
}
