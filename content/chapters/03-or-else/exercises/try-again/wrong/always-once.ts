// Breaks: give-up
// Mistake: `retry` always makes a first attempt, even when `times` is
// 0.
import { Option } from "option-defaults";

export function retry<T>(
  times: number,
  attempt: () => Option<T>,
): Option<T> {
  let r = attempt();
  for (let i = 1; i < times; i++) r = r.orElse(attempt);
  return r;
}
