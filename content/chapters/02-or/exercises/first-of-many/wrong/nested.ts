// Breaks: first
// Mistake: `firstOf` returns the last Option in the list, wrapped
// inside another `Some`.
import { None, Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  let found = None<T>();
  for (const option of options) {
    found.insert(option);
  }
  return found;
}
