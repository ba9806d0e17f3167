// Breaks: first
// Mistake: `firstOf` always returns the last Option in the list,
// whether or not that Option has a value.
import { None, Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  let found = None<T>();
  for (const option of options) {
    found = option;
  }
  return found;
}
