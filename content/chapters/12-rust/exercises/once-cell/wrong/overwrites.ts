// Breaks: set
// Mistake: On a full cell, `set` returns `false`, but it replaces the
// stored value anyway.
import { None, Option } from "option-defaults";

export class OnceCell<T> {
  #slot = None<T>();

  getOrInit(factory: () => T): T {
    return this.#slot.getOrInsertWith(factory);
  }

  set(value: T): boolean {
    return this.#slot.replace(value).isNone();
  }

  get(): Option<T> {
    return this.#slot.or(None());
  }
}
