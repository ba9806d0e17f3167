// Explained as: minus-one
import { Option } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  return Option.fromNullable(playlist.indexOf(title));
}
