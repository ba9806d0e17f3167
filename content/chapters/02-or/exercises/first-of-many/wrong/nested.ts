// Explained as: wrong-shape
import { None, Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  let found = None<T>();
  for (const option of options) {
    found.insert(option);
  }
  return found;
}
