// Breaks: found
// Mistake: `position` returns `None` for every title, even one that
// is in the playlist.
import { None, Option, Some } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  playlist.forEach((track, i) => {
    if (track === title) {
      return Some(i);
    }
  });
  return None();
}
