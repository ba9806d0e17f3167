// Breaks: topmost
// Mistake: The search starts from the bottom, so it returns the
// lowest layer with ink and not the topmost.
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

  return layers.find(
    (layer) => layer.left <= x && x <= layer.right && hasInk(layer),
  );
}
