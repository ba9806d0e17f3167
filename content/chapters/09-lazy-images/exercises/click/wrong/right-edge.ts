// Breaks: topmost
// Mistake: A click exactly on a layer's `right` is treated as outside
// the layer.
import { None, type Option } from "option-defaults";

interface Picture {
  hasInk(x: number): boolean;
}

export interface Layer {
  path: string;
  left: number;
  right: number;
  slot: Option<Picture>;
}

export function layerAt(
  layers: Layer[],
  x: number,
  load: (path: string) => Picture,
): Layer | undefined {
  const hasInk = ({ slot, path }: Layer) =>
    slot.getOrInsertWith(() => load(path)).hasInk(x);

  return layers.findLast(
    (layer) => layer.left <= x && x < layer.right && hasInk(layer),
  );
}
