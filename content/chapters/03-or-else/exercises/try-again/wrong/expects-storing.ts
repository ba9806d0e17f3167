// Breaks: success
// Mistake: `retry` makes all `times` attempts and keeps none of their
// results, so it always returns `None`.
import { None, Option } from "option-defaults";

export function retry<T>(
  times: number,
  attempt: () => Option<T>,
): Option<T> {
  const result = None<T>();
  for (let turn = 0; turn < times; turn++) result.orElse(attempt);
  return result;
}
