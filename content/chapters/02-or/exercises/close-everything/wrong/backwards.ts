// Breaks: first-problem
// Mistake: `shutDown` works backwards. It closes the log first and
// the server last, and it prefers their problems in that order too.
import { Option } from "option-defaults";

type Close = () => Option<string>;

export function shutDown(
  closeServer: Close,
  closeQueue: Close,
  closeLog: Close,
): Option<string> {
  return closeLog().or(closeQueue()).or(closeServer());
}
