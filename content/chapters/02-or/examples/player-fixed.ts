import { None, Some } from "option-defaults";
import * as player from "option-defaults/fakes/player";

const album = {
  cover: Some("album.jpg"),
  songs: [
    { title: "Dawn", cover: Some("dawn.jpg") },
    { title: "Tides", cover: None<string>() },
  ],
};

for (const song of album.songs) {
  player.play(song.title, song.cover.or(album.cover));
}
