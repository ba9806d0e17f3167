import { None, Option, Some } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  const index = playlist.indexOf(title);
  return index === -1 ? None() : Some(index);
}

const playlist = ["Dawn", "Noon", "Dusk"];
console.log("Dawn", position(playlist, "Dawn"));
console.log("Dusk", position(playlist, "Dusk"));
console.log("Night", position(playlist, "Night"));
