// Breaks: success
// Mistake: `retry` makes the last attempt that is allowed, but
// returns `None` even if that attempt succeeds.
import { None, Option } from "option-defaults";

export function retry<T>(
  times: number,
  attempt: () => Option<T>,
): Option<T> {
  let result = None<T>();
  for (let turn = 0; turn < times; turn++) {
    if (result.isSome()) return result;
    result = attempt();
  }
  return None();
}
