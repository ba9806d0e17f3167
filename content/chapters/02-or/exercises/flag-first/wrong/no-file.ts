// Breaks: priority
// Mistake: `choosePort` chooses between `flag` and `env` correctly,
// but it never returns the port from `file`.
import { Option } from "option-defaults";

export function choosePort(
  flag: Option<number>,
  env: Option<number>,
  file: Option<number>,
): Option<number> {
  return flag.or(env);
}
