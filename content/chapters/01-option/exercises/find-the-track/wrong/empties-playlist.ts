// Breaks: unchanged
// Mistake: `position` returns the right result, but it removes each
// track that it looks at from the caller's playlist.
import { None, Option, Some } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  let skipped = 0;
  while (playlist.length > 0) {
    if (playlist.shift() === title) return Some(skipped);
    skipped++;
  }
  return None();
}
