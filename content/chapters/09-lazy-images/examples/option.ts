import { None } from "option-defaults";
import { load, lookAt, scene } from "option-defaults/fakes/canvas";
import type { Picture } from "option-defaults/fakes/canvas";

const layers = scene.map(({ path, box }) => {
  return { path, box, slot: None<Picture>() };
});

for (const left of [0, 50]) {
  console.log("frame at", left);
  const view = lookAt(left);
  for (const { path, box, slot } of layers) {
    if (!view.shows(box)) continue;
    const picture = slot.getOrInsertWith(() => load(path));
    view.draw(picture, box);
  }
}
