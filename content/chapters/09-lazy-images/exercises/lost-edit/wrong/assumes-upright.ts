// Breaks: turned
// Mistake: A picture that has just been loaded is treated as if its
// angle were 0, so the angle from its file is lost.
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
    layer.image.picture.angle = 0;
  }
  layer.image.picture.angle += degrees;
}
