import { None, Option } from "option-defaults";

export function retry<T>(
  times: number,
  attempt: () => Option<T>,
): Option<T> {
  if (times === 0) return None();
  return attempt().orElse(() => retry(times - 1, attempt));
}
