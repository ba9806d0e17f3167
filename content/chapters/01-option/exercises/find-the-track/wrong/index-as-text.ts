// Breaks: found
// Mistake: `position` finds the right index, but returns it as a
// string instead of a number.
import { None, Option, Some } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  const index = playlist.indexOf(title);
  return index === -1 ? None() : Some(String(index));
}
