// Breaks: priority
// Mistake: `choosePort` has the priorities backwards: it prefers
// `file`, then `env`, and then `flag`.
import { Option } from "option-defaults";

export function choosePort(
  flag: Option<number>,
  env: Option<number>,
  file: Option<number>,
): Option<number> {
  return file.or(env).or(flag);
}
