// Mistake: It weighs the flag and the environment, and never the
// file. The result of `or` is an Option, so the chain can go on.
import { Option } from "option-defaults";

export function choosePort(
  flag: Option<number>,
  env: Option<number>,
  file: Option<number>,
): Option<number> {
  return flag.or(env);
}
