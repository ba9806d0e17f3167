// Explained as: reassigned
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
  let { image } = layer;
  if (image.kind === "path") {
    image = { kind: "loaded", picture: load(image.path) };
  }
  image.picture.angle += degrees;
  layer = { image };
}
