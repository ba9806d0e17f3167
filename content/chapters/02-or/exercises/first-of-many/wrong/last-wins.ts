// Mistake: On every list it gives the last value, and not the first.
// Once a value has been found, nothing may replace it: in `a.or(b)`,
// `a` wins.
import { None, Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  let found = None<T>();
  for (const option of options) found = option.or(found);
  return found;
}
