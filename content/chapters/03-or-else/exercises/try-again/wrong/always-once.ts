// Explained as: only-zero
import { Option } from "option-defaults";

export function retry<T>(
  times: number,
  attempt: () => Option<T>,
): Option<T> {
  let r = attempt();
  for (let i = 1; i < times; i++) r = r.orElse(attempt);
  return r;
}
