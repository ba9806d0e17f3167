import { None, Option } from "option-defaults";

export class OnceCell<T> {
  #slot = None<T>();

  getOrInit(factory: () => T): T {
    return this.#slot.getOrInsertWith(factory);
  }

  set(value: T): boolean {
    this.#slot.insert(value);
    return true;
  }

  get(): Option<T> {
    return this.#slot;
  }
}

const region = new OnceCell<string>();
console.log(region.set("eu"), region.set("us"));
region.get().take();
console.log(region.get());
