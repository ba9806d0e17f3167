// Explained as: only-first
import { None, Option, Some } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  const index = playlist.indexOf(title);
  return index > 0 ? Some(index) : None();
}
