// Breaks: fill
// Mistake: On an empty Option, `getOrInsertWith` returns what
// `factory` made but never stores it, so the Option stays empty.
class Option<T> {
  constructor(private box?: { value: T }) {}

  getOrInsert(value: T): T {
    if (this.box) {
      return this.box.value;
    } else {
      this.box = { value: value };
      return value;
    }
  }

  getOrInsertWith(factory: () => T): T {
    if (this.box) {
      return this.box.value;
    } else {
      let newBox = { value: factory() };
      return newBox.value;
    }
  }
}

export const Some = <T>(value: T) => new Option({ value });
export const None = <T>() => new Option<T>();
