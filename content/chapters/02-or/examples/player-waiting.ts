import { Some } from "option-defaults";
import * as player from "option-defaults/fakes/player";

const cached = Some("dawn.jpg");

const cover = cached.or(player.download("Dawn"));
player.play("Dawn", cover);
