// Breaks: loaded
// Mistake: A turn of 0 degrees does nothing at all, so it leaves the
// layer unloaded.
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
  if (degrees === 0) return;
  if (layer.image.kind === "path") {
    layer.image = { kind: "loaded", picture: load(layer.image.path) };
  }
  layer.image.picture.angle += degrees;
}
