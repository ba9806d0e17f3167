// Breaks: turned
// Mistake: The picture is loaded and kept, but its angle never
// changes.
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
  const picture = { ...layer.image.picture };
  picture.angle += degrees;
}
