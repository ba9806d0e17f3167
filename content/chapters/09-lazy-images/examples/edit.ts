import { None } from "option-defaults";
import { load, lookAt, scene } from "option-defaults/fakes/canvas";
import type { Picture } from "option-defaults/fakes/canvas";

const layers = scene.map(({ path, box }) => {
  const slot = None<Picture>();
  const picture = () => slot.getOrInsertWith(() => load(path));
  return { path, box, picture };
});

function turn(path: string, degrees: number): void {
  for (const layer of layers) {
    if (layer.path === path) layer.picture().angle += degrees;
  }
}

turn("tree.png", 10);
turn("tree.png", 10);

const view = lookAt(0);
for (const { box, picture } of layers) {
  if (view.shows(box)) view.draw(picture(), box);
}
