import { Option } from "option-defaults";

type Close = () => Option<string>;

export function shutDown(
  closeServer: Close,
  closeQueue: Close,
  closeLog: Close,
): Option<string> {
  return closeServer().or(closeQueue()).or(closeLog());
}
