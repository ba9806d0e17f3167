// Mistake: On every list it gives the first item, whether or not that
// has a value. An empty one should send it on to the next.
import { None, Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  let found = None<T>();
  for (const option of options) {
    return found.or(option);
  }
  return found;
}
