// Explained as: a-title
import { Option } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  return Option.fromNullable(playlist.find((t) => t === title));
}
