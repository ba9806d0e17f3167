// Breaks: found
// Mistake: When the title is in the playlist, `position` returns the
// index as a plain number instead of an Option.
import { None, Option } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  const index = playlist.indexOf(title);
  return index === -1 ? None() : index;
}
