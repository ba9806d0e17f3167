// Explained as: wrong-shape
import { None, Option, Some } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  return options.find((o) => o.isSome())!;
}

console.log(firstOf([None(), Some("fr"), Some("en")]));
