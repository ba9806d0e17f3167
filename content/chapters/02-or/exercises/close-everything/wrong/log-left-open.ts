// Breaks: close-all
// Mistake: `shutDown` always closes the server and the queue, but it
// leaves the log open if either of them has a problem.
import { Option } from "option-defaults";

type Close = () => Option<string>;

export function shutDown(
  closeServer: Close,
  closeQueue: Close,
  closeLog: Close,
): Option<string> {
  const server = closeServer();
  const queue = closeQueue();
  return server.or(queue).orElse(closeLog);
}
