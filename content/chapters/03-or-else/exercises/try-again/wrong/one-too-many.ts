// Mistake: It always allows one attempt more than `times`. The first
// attempt counts too.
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
