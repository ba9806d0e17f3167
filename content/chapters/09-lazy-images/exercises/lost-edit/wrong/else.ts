// Breaks: turned
// Mistake: A call either loads the picture or turns it, and never
// does both. So a layer's first turn is lost.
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
  } else {
    layer.image.picture.angle += degrees;
  }
}
