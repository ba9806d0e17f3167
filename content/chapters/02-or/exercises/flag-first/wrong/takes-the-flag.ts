// Breaks: unchanged
// Mistake: `choosePort` returns the right port, but it empties the
// caller's `flag`.
import { Option } from "option-defaults";

export function choosePort(
  flag: Option<number>,
  env: Option<number>,
  file: Option<number>,
): Option<number> {
  return flag.take().or(env).or(file);
}
