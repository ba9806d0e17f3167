// Feedback: That is a later problem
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
