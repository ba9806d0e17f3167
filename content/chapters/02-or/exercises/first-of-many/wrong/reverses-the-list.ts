// Breaks: unchanged
// Mistake: `firstOf` returns the right value, but it leaves the
// caller's list in reverse order.
import { None, Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  let found = None<T>();
  for (const option of options.reverse()) {
    found = option.or(found);
  }
  return found;
}
