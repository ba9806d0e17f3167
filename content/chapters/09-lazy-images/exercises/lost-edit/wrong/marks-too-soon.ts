// Breaks: failed-load
// Mistake: The layer's kind becomes `"loaded"` even when `load`
// throws, which leaves a loaded layer with no picture.
interface Picture {
  angle: number;
}

export interface Layer {
  image:
    | { kind: "path"; path: string }
    | { kind: "loaded"; picture: Picture };
}

export function turn(
  layer: Layer,
  degrees: number,
  load: (path: string) => Picture,
): void {
  if (layer.image.kind === "path") {
    layer.image.kind = "loaded";
    layer.image.picture = load(layer.image.path);
  }
  layer.image.picture.angle += degrees;
}
