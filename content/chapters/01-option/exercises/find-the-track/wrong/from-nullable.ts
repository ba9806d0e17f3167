// Feedback: `-1` is how a search says
import { Option } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  return Option.fromNullable(playlist.indexOf(title));
}
