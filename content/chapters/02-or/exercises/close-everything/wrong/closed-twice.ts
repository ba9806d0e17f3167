// Explained as: closed-twice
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
