// Mistake: It gives the topmost layer that the click is inside, and
// asks no picture. A picture may have holes, so only it can say
// whether there is ink.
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
    (layer) => layer.left <= x && x <= layer.right,
  );
}
