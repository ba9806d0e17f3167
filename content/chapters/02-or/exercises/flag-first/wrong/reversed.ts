// Feedback: A source of lower priority won
import { Option } from "option-defaults";

export function choosePort(
  flag: Option<number>,
  env: Option<number>,
  file: Option<number>,
): Option<number> {
  return file.or(env).or(flag);
}
