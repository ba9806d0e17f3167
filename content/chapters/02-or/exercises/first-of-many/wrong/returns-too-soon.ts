// Feedback: It stopped at the first item
import { None, Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  let found = None<T>();
  for (const option of options) {
    return found.or(option);
  }
  return found;
}
