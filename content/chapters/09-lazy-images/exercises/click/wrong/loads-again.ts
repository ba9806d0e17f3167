// Breaks: keep
// Mistake: A picture is loaded every time that it is needed, even
// when its layer has it already.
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
    slot.getOrInsert(load(path)).hasInk(x);

  return layers.findLast(
    (layer) => layer.left <= x && x <= layer.right && hasInk(layer),
  );
}
