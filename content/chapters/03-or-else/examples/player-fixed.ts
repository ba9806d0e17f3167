import { None, Some } from "option-defaults";
import * as player from "option-defaults/fakes/player";

const songs = [
  { title: "Dawn", cached: Some("dawn.jpg") },
  { title: "Tides", cached: None<string>() },
  { title: "Pines", cached: Some("pines.jpg") },
];

for (const { title, cached } of songs) {
  const cover = cached.orElse(() => player.download(title));
  player.play(title, cover);
}
