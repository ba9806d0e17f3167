// Feedback: `orElse` skips its fallback
import { Option } from "option-defaults";

type Close = () => Option<string>;

export function shutDown(
  closeServer: Close,
  closeQueue: Close,
  closeLog: Close,
): Option<string> {
  return closeServer().orElse(closeQueue).orElse(closeLog);
}
