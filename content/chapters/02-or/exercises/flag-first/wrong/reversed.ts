// Mistake: It prefers the file, then the environment, then the flag:
// the wrong way round. In a chain of `or`, the leftmost value wins.
import { Option } from "option-defaults";

export function choosePort(
  flag: Option<number>,
  env: Option<number>,
  file: Option<number>,
): Option<number> {
  return file.or(env).or(flag);
}
