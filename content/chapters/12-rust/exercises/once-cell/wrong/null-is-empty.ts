// Breaks: set
// Mistake: `set` treats a cell that holds `null` as empty, and
// overwrites the value.
import { None, Option } from "option-defaults";

export class OnceCell<T> {
  #slot = None<T>();

  getOrInit(factory: () => T): T {
    return this.#slot.getOrInsertWith(factory);
  }

  set(value: T): boolean {
    if (this.#slot.unwrapOr(null) !== null) return false;
    this.#slot.insert(value);
    return true;
  }

  get(): Option<T> {
    return this.#slot.or(None());
  }
}
