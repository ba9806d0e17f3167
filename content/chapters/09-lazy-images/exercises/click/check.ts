import { check, lists, spy } from "option-defaults/check";

/** A picture has ink at 3 or at 6, as its name says. */
const LAYERS = [
  ["three", 0, 9],
  ["six", 0, 9],
  ["six", 5, 9],
  ["three", 0, 4],
  ["six", 8, 9],
  ["three", 3, 3],
  ["six", 6, 6],
] as const;
type Layer = (typeof LAYERS)[number];

const clicking = (layers: Layer[]) => [
  spy(
    "load(path: string)",
    'const inked = path.startsWith("three") ? 3 : 6;',
    "return { hasInk: (x: number) => x === inked };",
  ),
  `const layers: any[] = [${layers
    .map(
      ([kind, left, right], index) =>
        `\n  { path: "${kind}-${index}", left: ${left}, right: ${right}, slot: None() },`,
    )
    .join("")}\n];`,
  "layerAt(layers, 3, load)?.path",
  "layers.map((layer) => layer.path)",
  "layers.map((layer) => layer.slot.isSome())",
  "layerAt(layers, 6, load)?.path",
  "layerAt(layers, 20, load)",
];

export default check({
  exports: ["layerAt"],
  requirements: {
    "With one layer, or none": lists(LAYERS, 1).map(clicking),
    "With layers on top of each other": [
      ...lists(LAYERS, 2),
      ...lists(LAYERS.slice(0, 3), 4),
    ]
      .filter(({ length }) => length > 1)
      .map(clicking),
  },
  notes: {
    "only-edges": {
      only: /left: (\d), right: \1/,
      say: "It goes wrong only when the click is on a layer's very edge. `left` and `right` are both included.",
    },
    reorders: {
      line: /layer\.path/,
      say: "The caller's list was changed. `reverse`, `sort` and `pop` all work in place.",
    },
    "not-kept": {
      line: /isSome/,
      say: "A picture that was loaded has to stay in its layer's slot, and no other slot may be filled.",
    },
    "needless-load": {
      extra: /^load/,
      say: "That picture was not needed: the click is outside its layer, a higher layer has been hit, or it was loaded before. Search from the top, test `left` and `right` first, and stop at the first hit.",
    },
    "not-asked": {
      missing: /^load/,
      say: "The click is inside that layer, and nothing above it was hit. Only its picture can say whether there is ink there.",
    },
    order: {
      actual: /^$/,
      say: "Later layers are on top, so the search starts from the end of the list.",
    },
    "wrong-layer": {
      line: /path$/,
      actual: /^gives/,
      say: "The answer is the topmost layer whose picture has ink at `x`, and `undefined` if there is none.",
    },
  },
});
