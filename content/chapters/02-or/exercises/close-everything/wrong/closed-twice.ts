// Breaks: close-all
// Mistake: `shutDown` closes everything in the right order, and then
// closes everything a second time.
import { Option } from "option-defaults";

type Close = () => Option<string>;

export function shutDown(
  closeServer: Close,
  closeQueue: Close,
  closeLog: Close,
): Option<string> {
  closeServer();
  closeQueue();
  closeLog();
  return closeServer().or(closeQueue()).or(closeLog());
}
