import { None } from "option-defaults";
import * as player from "option-defaults/fakes/player";

const chosenVolume = None<number>();
let phoneVolume = 80;
const askPhone = () => phoneVolume;

function pressPlay(title: string): void {
  const volume = chosenVolume.getOrInsertWith(askPhone);
  player.setVolume(volume);
  player.play(title);
}

pressPlay("Dawn");
phoneVolume = 20;
player.showMessage(`Phone turned down to ${phoneVolume}`);
pressPlay("Tides");
