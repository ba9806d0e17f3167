// Breaks: first
// Mistake: `firstOf` returns the last value in the list instead of
// the first.
import { None, Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  let found = None<T>();
  for (const option of options) found = option.or(found);
  return found;
}
