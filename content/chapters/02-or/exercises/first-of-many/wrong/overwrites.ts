// Mistake: On every list it gives the last item, whether or not that
// has a value. Once a value has been found, nothing may replace it.
import { None, Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  let found = None<T>();
  for (const option of options) {
    found = option;
  }
  return found;
}
