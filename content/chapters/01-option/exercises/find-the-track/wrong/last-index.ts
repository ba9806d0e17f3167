// Breaks: found
// Mistake: When a title appears more than once, `position` returns
// its last index instead of its first.
import { None, Option, Some } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  const i = playlist.lastIndexOf(title);
  return i >= 0 ? Some(i) : None();
}
