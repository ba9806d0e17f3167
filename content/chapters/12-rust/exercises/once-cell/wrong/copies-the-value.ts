// Breaks: get
// Mistake: When the cell holds an object, `get()` returns a copy
// instead of that very object.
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
    return this.#slot.map((value) =>
      value && typeof value === "object" ? { ...value } : value,
    );
  }
}
