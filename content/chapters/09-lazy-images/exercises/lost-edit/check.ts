import { check, spy } from "option-defaults/check";

const turning = (image: string) => [
  "let missing = false;",
  spy(
    "load(path: string)",
    'if (missing) throw new Error("no such file");',
    "return { angle: 5 };",
  ),
  `const layer: any = { image: ${image} };`,
];
const PATH = '{ kind: "path", path: "tree.png" }';
const turn = (degrees: number) => [`turn(layer, ${degrees}, load);`];
// An answer may leave the path on a loaded image, so only the picture is compared.
const look = "layer.image.picture ?? layer.image";
const turns = (...degrees: number[]) =>
  degrees.flatMap((it) => [...turn(it), look, "layer.image.kind"]);

export default check({
  exports: ["turn"],
  requirements: {
    "With a layer that is not loaded": [
      [10, 20, -45],
      [0, 400],
    ].map((degrees) => [...turning(PATH), ...turns(...degrees)]),
    "With a loaded layer": [
      [
        ...turning('{ kind: "loaded", picture: { angle: 30 } }'),
        ...turns(10, -50),
      ],
    ],
    "When loading fails": [
      [
        ...turning(PATH),
        "missing = true;",
        ...turns(10, 10),
        "missing = false;",
        ...turns(20),
      ],
    ],
  },
  notes: {
    "half-changed": {
      only: /missing = true/,
      line: /^layer/,
      say: "The load failed, and the layer did not stay as it was. Change it only once there is a picture to put in it.",
    },
    "only-no-turn": {
      only: /turn\(layer, 0/,
      say: "It goes wrong only for a turn of 0 degrees, or one past a full circle. The task loads and adds, whatever the number.",
    },
    swallows: {
      expected: /^throws/,
      actual: /^finishes/,
      say: "The error was swallowed. The caller has to hear of it.",
    },
    "still-a-path": {
      actual: /kind: "path"/,
      say: "The layer still has its path. The loaded picture has to be stored in `layer.image` itself.",
    },
    "wrong-kind": {
      line: /kind$/,
      say: 'An image that has a picture is of the kind `"loaded"`, and one that has not is still a `"path"`.',
    },
    "not-turned": {
      actual: /angle: (5|30) /,
      say: "The layer's picture is loaded, but this call did not turn it. The turn applies to the picture that the layer keeps, on the call that loads it too.",
    },
    "wrong-angle": {
      actual: /^gives .*angle/,
      say: "The degrees are added, once, to the angle that the picture has.",
    },
    "loads-again": {
      extra: /^load/,
      say: "A file is loaded only for a layer that has a path, and then once.",
    },
    "never-loads": {
      missing: /^load/,
      say: "The layer had only a path, so its file had to be loaded.",
    },
  },
});
