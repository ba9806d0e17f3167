// Explained as: not-turned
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

// Try it.
const tree: Layer = { image: { kind: "path", path: "tree.png" } };
turn(tree, 10, (path) => {
  console.log("loading", path);
  return { angle: 0 };
});
console.log(tree.image);
