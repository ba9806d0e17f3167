import { None, type Option } from "option-defaults";
import { load, lookAt, scene } from "option-defaults/fakes/canvas";
import type { Box, Picture } from "option-defaults/fakes/canvas";

interface Layer {
  box: Box;
  path: string;
  slot: Option<Picture>;
}

function pictureOf(layer: Layer): Picture {
  return layer.slot.getOrInsertWith(() => load(layer.path));
}

const layers = scene.map(({ path, box }): Layer => {
  return { box, path, slot: None() };
});

function turn(path: string, degrees: number): void {
  for (const layer of layers) {
    if (layer.path === path) pictureOf(layer).angle += degrees;
  }
}

turn("tree.png", 10);
turn("tree.png", 10);

const view = lookAt(0);
for (const layer of layers) {
  if (view.shows(layer.box)) view.draw(pictureOf(layer), layer.box);
}
