// Breaks: get
// Mistake: `get()` treats a stored `null` or `undefined` as no value,
// and returns `None` although the cell is full.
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
    return Option.fromNullable(this.#slot.unwrapOr(undefined));
  }
}
