// Breaks: private
// Mistake: The Option that `get()` returns is still tied to the cell,
// so a caller who fills or empties that Option changes the cell too.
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
    return this.#slot;
  }
}
