// Mistake: It makes all three calls, but gives only what the log
// said. Keep each result, and give the first problem.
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
