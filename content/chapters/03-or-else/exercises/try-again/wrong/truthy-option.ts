// Explained as: truthy-option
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
