class Option<T> {
  constructor(private box?: { value: T }) {}

  or(other: Option<T>): Option<T> {
    return this.box ? this : other;
  }

  take(): T | undefined {
    const value = this.box?.value;
    this.box = undefined;
    return value;
  }
}

const basket = new Option<string>();
const pantry = new Option({ value: "apple" });

const lunch = basket.or(pantry);
console.log("lunch:", lunch.take());
console.log("pantry:", pantry.take());
