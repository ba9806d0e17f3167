// Breaks: success
// Mistake: `retry` makes exactly one attempt, whatever `times` is.
import { None, Option } from "option-defaults";

export function retry<T>(
  times: number,
  attempt: () => Option<T>,
): Option<T> {
  let result = None<T>();
  for (let turn = 0; turn < 1; turn++) {
    result = result.orElse(attempt);
  }
  return result;
}
