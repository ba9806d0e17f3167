import { load, lookAt, scene } from "option-defaults/fakes/canvas";
import type { Box, Picture } from "option-defaults/fakes/canvas";

interface Layer {
  box: Box;
  image:
    | { kind: "path"; path: string }
    | { kind: "loaded"; picture: Picture };
}

function pictureOf(layer: Layer): Picture {
  if (layer.image.kind === "path") {
    layer.image = { kind: "loaded", picture: load(layer.image.path) };
  }
  return layer.image.picture;
}

const layers = scene.map(({ path, box }): Layer => {
  return { box, image: { kind: "path", path } };
});

const view = lookAt(0);
for (const layer of layers) {
  if (view.shows(layer.box)) view.draw(pictureOf(layer), layer.box);
}
