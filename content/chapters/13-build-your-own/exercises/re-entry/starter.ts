export class Slot<T> {
  private box?: { value: T };

  getOrInsertWith(factory: () => T): T {
    this.box ??= { value: factory() };
    return this.box.value;
  }
}

const slot = new Slot<number>();
const price = () => slot.getOrInsertWith(() => 10);
try {
  console.log(slot.getOrInsertWith(() => price() + 2));
} catch (error) {
  console.log(String(error));
}
