// Breaks: first-problem
// Mistake: `shutDown` makes all three calls, but it always returns
// the result of `closeServer`. A problem with the queue or the log is
// lost.
import { Option } from "option-defaults";

type Close = () => Option<string>;

export function shutDown(
  closeServer: Close,
  closeQueue: Close,
  closeLog: Close,
): Option<string> {
  const server = closeServer();
  const queue = closeQueue();
  const log = closeLog();
  return server ?? queue ?? log;
}
