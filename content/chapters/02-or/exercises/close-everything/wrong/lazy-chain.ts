// Mistake: It stops at the first problem, and leaves the rest open.
// Here every call has to run, so this is no place to be lazy: make
// all three, and then choose.
import { Option } from "option-defaults";

type Close = () => Option<string>;

export function shutDown(
  closeServer: Close,
  closeQueue: Close,
  closeLog: Close,
): Option<string> {
  return closeServer().orElse(closeQueue).orElse(closeLog);
}
