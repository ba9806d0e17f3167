// Breaks: found
// Mistake: `position` returns a plain number instead of an Option:
// the index, or `-1` for a missing title.
import { Option } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  return playlist.indexOf(title);
}
