// Breaks: failed-load
// Mistake: An error from `load` never reaches the caller, who cannot
// tell that the turn did not happen.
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
    try {
      layer.image = {
        kind: "loaded",
        picture: load(layer.image.path),
      };
    } catch {
      return;
    }
  }
  layer.image.picture.angle += degrees;
}
