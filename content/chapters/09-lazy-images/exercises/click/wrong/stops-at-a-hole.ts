// Breaks: topmost
// Mistake: Only the topmost layer that the click is inside is tried.
// If that layer has no ink there, the layers below it are ignored.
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

  const top = layers.findLast(
    ({ left, right }) => left <= x && x <= right,
  );
  return top && hasInk(top) ? top : undefined;
}
