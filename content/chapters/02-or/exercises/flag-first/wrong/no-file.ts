// Feedback: The file had a port
import { Option } from "option-defaults";

export function choosePort(
  flag: Option<number>,
  env: Option<number>,
  file: Option<number>,
): Option<number> {
  return flag.or(env);
}
