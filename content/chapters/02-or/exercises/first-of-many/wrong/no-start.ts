// Explained as: only-empty
import { Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  return options.reduce((found, next) => found.or(next));
}
