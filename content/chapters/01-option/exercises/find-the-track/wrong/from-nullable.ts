// Breaks: missing
// Mistake: `position` never returns `None`. For a missing title it
// returns `Some(-1)`, as if `-1` were a real index.
import { Option } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  return Option.fromNullable(playlist.indexOf(title));
}
