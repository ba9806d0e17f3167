// Breaks: priority
// Mistake: `choosePort` returns a plain number instead of an Option,
// and the number is 80 when there is no port.
import { Option } from "option-defaults";

export function choosePort(
  flag: Option<number>,
  env: Option<number>,
  file: Option<number>,
): Option<number> {
  return flag.or(env).or(file).unwrapOr(80);
}
