const layers = [
  { path: "house.png", onScreen: true },
  { path: "tower.png", onScreen: false },
];

// Stands for the first use of a layer, which loads its file.
function pictureOf(layer: { path: string }): string {
  console.log("loading", layer.path);
  return layer.path;
}

layers
  .map((layer) => ({ ...layer, picture: pictureOf(layer) }))
  .filter(({ onScreen }) => onScreen)
  .forEach(({ picture }) => console.log("drawing", picture));
