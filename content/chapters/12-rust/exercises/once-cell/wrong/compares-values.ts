// Explained as: says-filled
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
