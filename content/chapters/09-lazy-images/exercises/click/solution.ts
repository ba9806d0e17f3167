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
    (layer) => layer.left <= x && x <= layer.right && hasInk(layer),
  );
}

// Try it.
const layers: Layer[] = [
  { path: "sky.png", left: 0, right: 200, slot: None() },
  { path: "house.png", left: 10, right: 50, slot: None() },
  { path: "boat.png", left: 110, right: 150, slot: None() },
];
const clicked = layerAt(layers, 30, (path) => {
  console.log("loading", path);
  return { hasInk: () => path !== "boat.png" };
});
console.log("clicked", clicked?.path);
