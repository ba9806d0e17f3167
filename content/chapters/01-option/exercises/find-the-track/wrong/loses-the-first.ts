// Breaks: found
// Mistake: `position` treats index 0 as missing, so it returns `None`
// for the first track in the playlist.
import { None, Option, Some } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  const index = playlist.indexOf(title);
  return index > 0 ? Some(index) : None();
}
