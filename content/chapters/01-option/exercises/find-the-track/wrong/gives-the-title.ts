// Breaks: found
// Mistake: `position` finds the track, but returns its title instead
// of its index.
import { Option } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  return Option.fromNullable(playlist.find((t) => t === title));
}
