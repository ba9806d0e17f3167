// Breaks: keep
// Mistake: A loaded picture is used for one click and never stored,
// so the next click loads it again.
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
    slot.unwrapOrElse(() => load(path)).hasInk(x);

  return layers.findLast(
    (layer) => layer.left <= x && x <= layer.right && hasInk(layer),
  );
}
