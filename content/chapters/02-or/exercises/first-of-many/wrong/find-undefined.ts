// Breaks: no-value
// Mistake: When the list has no value in it, `firstOf` returns
// `undefined` instead of an empty Option.
import { None, Option, Some } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  return options.find((o) => o.isSome())!;
}

console.log(firstOf([None(), Some("fr"), Some("en")]));
