// Breaks: first-problem
// Mistake: When there are several problems, `shutDown` returns the
// last one instead of the first.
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
  return log.or(queue).or(server);
}
