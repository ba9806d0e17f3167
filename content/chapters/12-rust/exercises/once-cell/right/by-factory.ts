import { None, Option } from "option-defaults";

export class OnceCell<T> {
  #slot = None<T>();

  getOrInit(factory: () => T): T {
    return this.#slot.getOrInsertWith(factory);
  }

  set(value: T): boolean {
    let stored = false;
    this.getOrInit(() => {
      stored = true;
      return value;
    });
    return stored;
  }

  get(): Option<T> {
    return this.#slot.map((value) => value);
  }
}
