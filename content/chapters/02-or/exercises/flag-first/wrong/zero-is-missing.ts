// Breaks: priority
// Mistake: `choosePort` treats port 0 as missing.
import { None, Option, Some } from "option-defaults";

export function choosePort(
  flag: Option<number>,
  env: Option<number>,
  file: Option<number>,
): Option<number> {
  const port =
    flag.unwrapOr(0) || env.unwrapOr(0) || file.unwrapOr(0);
  return port ? Some(port) : None();
}
