import * as player from "option-defaults/fakes/player";

const savedVolumes: Record<string, number> = { Ada: 80, Cy: 0 };

const listener = "Cy";
const saved = savedVolumes[listener];
const volume = saved || 50;

player.showMessage(`${listener}'s saved volume: ${saved}`);
player.setVolume(volume);
player.play("Dawn");
