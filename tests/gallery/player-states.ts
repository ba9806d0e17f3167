// The states of the music player in the first six chapters.
import type { Reader } from "./reader.ts";

const IMPORT = 'import * as player from "option-defaults/fakes/player";';

function showing(id: string, code?: string) {
  return async (reader: Reader) => {
    const lab = await reader.openLab(id);
    if (code !== undefined) await lab.run(`${IMPORT}\n\n${code}`);
    await lab.root.getByRole("figure").scrollIntoViewIfNeeded();
  };
}

export const PLAYER_STATES = {
  "player, muted": showing("option/player-fixed"),
  "player, no cover": showing("or/player-bug"),
  "player, downloads": showing("or-else/player-bug"),
  "player, empty queue": showing("get-or-insert/player-bug"),
  "player, one scan": showing("get-or-insert-with/player-fixed"),
  "player, two volumes": showing("choosing/player-bug"),
  "player, idle": showing("option/player-bug", ""),
  "player, odd values": showing(
    "option/player-bug",
    `const songs = Array.from({ length: 10 }, (_, n) => "<b>Song" + n + "</b>");
for (const song of songs) player.play(song);
player.setVolume(NaN);
player.showQueue(songs);`,
  ),
};
