import { None, Option, Some } from "option-defaults";

export function choosePort(
  flag: Option<number>,
  env: Option<number>,
  file: Option<number>,
): Option<number> {
  return flag;
}

console.log(choosePort(None(), Some(3000), Some(8080)));
