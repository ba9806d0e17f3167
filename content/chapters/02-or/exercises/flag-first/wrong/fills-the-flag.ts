// Breaks: unchanged
// Mistake: When `flag` is empty, `choosePort` stores the port from
// `env` or `file` in it.
import { Option } from "option-defaults";

export function choosePort(
  flag: Option<number>,
  env: Option<number>,
  file: Option<number>,
): Option<number> {
  const port = flag.or(env).or(file);
  if (port.isSome()) flag.insert(port.unwrap());
  return port;
}
