// Breaks: first-problem
// Mistake: `shutDown` makes all three calls, but it always returns
// the result of `closeLog`. A problem with the server or the queue is
// lost.
import { Option } from "option-defaults";

type Close = () => Option<string>;

export function shutDown(
  closeServer: Close,
  closeQueue: Close,
  closeLog: Close,
): Option<string> {
  closeServer();
  closeQueue();
  return closeLog();
}
