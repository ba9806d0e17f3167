// Breaks: success
// Mistake: `retry` treats a `Some` that holds a falsy value, such as
// `0` or `""`, as a failed attempt.
import { None, Option } from "option-defaults";

export function retry<T>(
  times: number,
  attempt: () => Option<T>,
): Option<T> {
  let result = None<T>();
  for (let turn = 0; turn < times; turn++) {
    const tried = attempt();
    if (tried.unwrapOr(undefined)) return tried;
  }
  return result;
}
