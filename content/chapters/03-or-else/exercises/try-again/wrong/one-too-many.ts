// Breaks: give-up
// Mistake: `retry` allows one attempt more than `times`.
import { Option } from "option-defaults";

export function retry<T>(
  times: number,
  attempt: () => Option<T>,
): Option<T> {
  let result = attempt();
  for (let turn = 0; turn < times; turn++)
    result = result.orElse(attempt);
  return result;
}
