// Breaks: found
// Mistake: `position` never finds a title that appears only at the
// very end of the playlist.
import { None, Option, Some } from "option-defaults";

export function position(
  playlist: string[],
  title: string,
): Option<number> {
  for (let i = 0; i < playlist.length - 1; i++)
    if (playlist[i] === title) return Some(i);
  return None();
}

const playlist = ["Dawn", "Noon", "Dusk"];
console.log("Dawn", position(playlist, "Dawn"));
console.log("Dusk", position(playlist, "Dusk"));
console.log("Night", position(playlist, "Night"));
