import { Option } from "option-defaults";
import * as player from "option-defaults/fakes/player";

const savedVolumes: Record<string, number> = { Ada: 80, Cy: 0 };

const listener = "Cy";
const saved = savedVolumes[listener];

player.showMessage(`${listener}'s saved volume: ${saved}`);
player.setVolume(Option.fromNullable(saved).unwrapOr(50));
player.play("Dawn");
