// Explained as: wrong-shape
import { Option } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  return playlist.indexOf(title);
}
