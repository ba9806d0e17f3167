// Breaks: success
// Mistake: `retry` returns the result of the first attempt even when
// that result is `None`, so it never tries again.
import { None, Option } from "option-defaults";

export function retry<T>(
  times: number,
  attempt: () => Option<T>,
): Option<T> {
  for (let i = 0; i < times; i++) {
    const r = attempt();
    if (r) return r;
  }
  return None();
}
