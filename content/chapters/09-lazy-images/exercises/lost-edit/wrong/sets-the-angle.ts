// Breaks: turned
// Mistake: Each turn sets the angle to `degrees`, so the angle that
// the picture had before is lost.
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
    layer.image = { kind: "loaded", picture: load(layer.image.path) };
  }
  layer.image.picture.angle = degrees;
}
