// Breaks: priority
// Mistake: `choosePort` always returns what `flag` holds. When `flag`
// is empty, it does not fall back to `env` or `file`.
import { Option } from "option-defaults";

export function choosePort(
  flag: Option<number>,
  env: Option<number>,
  file: Option<number>,
): Option<number> {
  return flag ?? env ?? file;
}
