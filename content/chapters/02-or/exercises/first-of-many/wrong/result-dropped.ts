// Breaks: first
// Mistake: `firstOf` returns `None` for every list, whatever the list
// holds.
import { None, Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  const found = None<T>();
  options.forEach((option) => found.or(option));
  return found;
}
