// Breaks: refuse
// Mistake: An inner call with a `factory` of its own is not refused.
// It runs that `factory`, as if the `Slot` were free.
export class Slot<T> {
  private box?: { value: T };

  getOrInsertWith(factory: () => T): T {
    this.box ??= { value: factory() };
    return this.box.value;
  }
}
