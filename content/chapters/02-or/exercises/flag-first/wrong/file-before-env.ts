// Breaks: priority
// Mistake: `choosePort` puts `flag` first, but then it prefers `file`
// to `env`.
import { Option } from "option-defaults";

export function choosePort(
  flag: Option<number>,
  env: Option<number>,
  file: Option<number>,
): Option<number> {
  return flag.or(file).or(env);
}
