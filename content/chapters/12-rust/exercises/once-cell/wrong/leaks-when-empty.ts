// Breaks: private
// Mistake: While the cell is empty, the Option that `get()` returns
// is tied to the cell, so a caller who fills that Option fills the
// cell too.
import { None, Option } from "option-defaults";

export class OnceCell<T> {
  #slot = None<T>();

  getOrInit(factory: () => T): T {
    return this.#slot.getOrInsertWith(factory);
  }

  set(value: T): boolean {
    if (this.#slot.isSome()) return false;
    this.#slot.insert(value);
    return true;
  }

  get(): Option<T> {
    return this.#slot.isSome() ? this.#slot.or(None()) : this.#slot;
  }
}
