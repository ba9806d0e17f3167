class Option<T> {
  constructor(private box?: { value: T }) {}

  or(other: Option<T>): Option<T> {
    return this.orElse(() => other);
  }

  orElse(factory: () => Option<T>): Option<T> {
    const { box } = this.box ? this : factory();
    return box ? Some(box.value) : None();
  }

  unwrapOr(fallback: T): T {
    return this.box ? this.box.value : fallback;
  }

  clear(): void {
    this.box = undefined;
  }
}

export const Some = <T>(value: T) => new Option({ value });
export const None = <T>() => new Option<T>();
