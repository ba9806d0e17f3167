// Breaks: loaded
// Mistake: The loaded picture is never stored in the caller's layer.
// So the turn is lost, and the next turn loads the file again.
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
