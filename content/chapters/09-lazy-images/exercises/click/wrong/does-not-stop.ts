// Breaks: only-needed
// Mistake: Every layer that the click is inside gets loaded, from the
// bottom up, even the layers under the one that is hit.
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

  return layers
    .filter(({ left, right }) => left <= x && x <= right)
    .filter(hasInk)
    .at(-1);
}
