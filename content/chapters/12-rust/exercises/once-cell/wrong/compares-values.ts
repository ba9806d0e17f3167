// Breaks: set
// Mistake: On a full cell, `set` returns `true` if the new value
// equals the stored one, although it did not fill the cell.
import { None, Option } from "option-defaults";

export class OnceCell<T> {
  #slot = None<T>();

  getOrInit(factory: () => T): T {
    return this.#slot.getOrInsertWith(factory);
  }

  set(value: T): boolean {
    return this.#slot.getOrInsert(value) === value;
  }

  get(): Option<T> {
    return this.#slot.or(None());
  }
}
