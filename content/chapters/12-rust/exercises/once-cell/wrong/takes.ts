// Breaks: get
// Mistake: `get()` removes the value that it returns, so the cell is
// empty afterwards.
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
    return this.#slot.take();
  }
}
