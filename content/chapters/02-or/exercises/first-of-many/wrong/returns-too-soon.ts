// Breaks: first
// Mistake: `firstOf` always returns the first Option in the list,
// even when that Option is empty and a later one has a value.
import { None, Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  let found = None<T>();
  for (const option of options) {
    return found.or(option);
  }
  return found;
}
