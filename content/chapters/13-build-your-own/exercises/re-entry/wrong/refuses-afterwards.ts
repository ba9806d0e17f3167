// Breaks: refuse
// Mistake: A nested call is not refused: it runs its callback and
// fills the `Slot`. It is the outer call that throws, afterwards.
export class Slot<T> {
  private box?: { value: T };

  getOrInsertWith(factory: () => T): T {
    if (this.box) return this.box.value;
    const value = factory();
    if (this.box) throw new Error("re-entrant");
    this.box = { value };
    return value;
  }
}
