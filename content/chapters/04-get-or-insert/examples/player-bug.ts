import { None } from "option-defaults";
import * as player from "option-defaults/fakes/player";

const queue = None<string[]>();

function addToQueue(song: string): void {
  queue.unwrapOr([]).push(song);
  player.showMessage(`Added ${song} to the queue`);
}

player.play("Dawn");
addToQueue("Tides");
player.showQueue(queue.unwrapOr([]));
