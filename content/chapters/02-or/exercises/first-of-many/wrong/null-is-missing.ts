// Breaks: first
// Mistake: `firstOf` skips an Option that holds `null` or
// `undefined`, as if the Option were empty.
import { None, Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  let found = None<T>();
  for (const option of options) {
    found = found.or(Option.fromNullable(option.unwrapOr(null)));
  }
  return found;
}
