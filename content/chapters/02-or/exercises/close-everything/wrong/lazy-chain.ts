// Breaks: close-all
// Mistake: `shutDown` stops at the first problem, so whatever comes
// after that problem is left open.
import { Option } from "option-defaults";

type Close = () => Option<string>;

export function shutDown(
  closeServer: Close,
  closeQueue: Close,
  closeLog: Close,
): Option<string> {
  return closeServer().orElse(closeQueue).orElse(closeLog);
}
