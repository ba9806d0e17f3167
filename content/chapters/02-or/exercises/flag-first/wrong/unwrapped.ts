// Explained as: wrong-shape
import { Option } from "option-defaults";

export function choosePort(
  flag: Option<number>,
  env: Option<number>,
  file: Option<number>,
): Option<number> {
  return flag.or(env).or(file).unwrapOr(80);
}
