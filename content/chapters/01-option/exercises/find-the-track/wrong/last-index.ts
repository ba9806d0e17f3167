// Explained as: only-twice
import { None, Option, Some } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  const i = playlist.lastIndexOf(title);
  return i >= 0 ? Some(i) : None();
}
