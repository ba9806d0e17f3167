// Breaks: success
// Mistake: When an attempt succeeds, `retry` makes one more attempt,
// and returns the result of that one instead.
import { None, Option } from "option-defaults";

export function retry<T>(
  times: number,
  attempt: () => Option<T>,
): Option<T> {
  for (let i = 0; i < times; i++)
    if (attempt().isSome()) return attempt();
  return None();
}
