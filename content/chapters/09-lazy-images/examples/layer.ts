import { None } from "option-defaults";
import {
  disk,
  load,
  lookAt,
  MissingFile,
  scene,
} from "option-defaults/fakes/canvas";
import type { Box, Picture } from "option-defaults/fakes/canvas";

export class Layer {
  #slot = None<Picture>();

  constructor(
    readonly path: string,
    readonly box: Box,
  ) {}

  picture(): Picture {
    return this.#slot.getOrInsertWith(() => load(this.path));
  }
}

const layers = scene.map(({ path, box }) => new Layer(path, box));

function render(left: number): void {
  const view = lookAt(left);
  for (const layer of layers.filter(({ box }) => view.shows(box))) {
    try {
      view.draw(layer.picture(), layer.box);
    } catch (error) {
      if (!(error instanceof MissingFile)) throw error;
      console.log(`leaving out ${layer.path}`);
    }
  }
}

disk.delete("tree.png");
render(50);
