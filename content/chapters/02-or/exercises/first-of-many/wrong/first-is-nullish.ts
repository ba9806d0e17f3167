// Breaks: first
// Mistake: When the first value in the list is `null` or `undefined`,
// `firstOf` returns `None`.
import { Option } from "option-defaults";

export function firstOf<T>(options: Option<T>[]): Option<T> {
  const hit = options.find((option) => option.isSome());
  return Option.fromNullable(hit?.unwrap()) as Option<T>;
}
