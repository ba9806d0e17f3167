// Breaks: stop
// Mistake: `retry` always makes all `times` attempts, even after one
// of them has succeeded.
import { None, Option } from "option-defaults";

export function retry<T>(
  times: number,
  attempt: () => Option<T>,
): Option<T> {
  let result = None<T>();
  for (let turn = 0; turn < times; turn++)
    result = result.or(attempt());
  return result;
}
