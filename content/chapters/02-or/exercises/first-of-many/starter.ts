import { None, Option, Some } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  let found = None<T>();
  for (const option of options) {
    found.or(option);
  }
  return found;
}

console.log(firstOf([None(), Some("fr"), Some("en")]));
