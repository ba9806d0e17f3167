// Breaks: first
// Mistake: `firstOf` skips an Option that holds a falsy value, such
// as `0` or `""`, as if the Option were empty.
import { None, Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  let found = None<T>();
  for (const option of options) {
    if (option.unwrapOr(undefined)) return option;
  }
  return found;
}
