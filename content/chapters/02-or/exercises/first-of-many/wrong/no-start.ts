// Breaks: no-value
// Mistake: `firstOf` works for every list that has items, but it
// throws for an empty list.
import { Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  return options.reduce((found, next) => found.or(next));
}
