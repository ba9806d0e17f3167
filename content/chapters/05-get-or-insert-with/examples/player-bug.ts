import { None } from "option-defaults";
import * as player from "option-defaults/fakes/player";

const library = None<string[]>();

function pressPlay(title: string): void {
  const songs = library.getOrInsert(player.scanLibrary());
  if (songs.includes(title)) player.play(title);
}

pressPlay("Dawn");
pressPlay("Tides");
pressPlay("Pines");
