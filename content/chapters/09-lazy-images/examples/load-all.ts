import { load, lookAt, scene } from "option-defaults/fakes/canvas";

const layers = scene.map(({ path, box }) => ({
  box,
  picture: load(path),
}));

const view = lookAt(0); // From 0 to 100, in a scene 200 wide.
for (const { box, picture } of layers) {
  if (view.shows(box)) view.draw(picture, box);
}
