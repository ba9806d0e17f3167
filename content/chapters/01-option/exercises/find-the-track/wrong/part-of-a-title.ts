// Breaks: found
// Mistake: `position` accepts any track whose title contains the one
// that was asked for, even if the two are not equal.
import { None, Option, Some } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  const i = playlist.findIndex((t) => t.includes(title));
  return i >= 0 ? Some(i) : None();
}
