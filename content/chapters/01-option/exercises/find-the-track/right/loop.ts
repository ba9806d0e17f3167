import { None, Option, Some } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  for (const [index, track] of playlist.entries()) {
    if (track === title) return Some(index);
  }
  return None();
}
