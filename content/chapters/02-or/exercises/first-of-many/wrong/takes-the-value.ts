// Breaks: unchanged
// Mistake: `firstOf` returns the right value, but it empties the
// Option that held the value.
import { None, Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  let found = None<T>();
  for (const option of options) {
    if (option.isSome()) return option.take();
  }
  return found;
}
