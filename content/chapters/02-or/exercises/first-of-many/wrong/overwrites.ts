// Feedback: a later one must not replace it
import { None, Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  let found = None<T>();
  for (const option of options) {
    found = option;
  }
  return found;
}
