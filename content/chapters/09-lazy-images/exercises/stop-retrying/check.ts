import { check, falsy, spy } from "option-defaults/check";

const layer = (picture: string, missing: boolean) => [
  `let missing = ${missing};`,
  spy(
    "load()",
    'if (missing) throw new Error("no such file");',
    `return ${picture};`,
  ),
  "const tree = makeLayer(load);",
];
const operations = ["tree.picture()", "tree.retry();"];

export default check({
  exports: ["makeLayer"],
  requirements: {
    "With a file that loads": ['"tree"', "0", "undefined"].map(
      (picture) => ({
        setup: layer(picture, false),
        operations,
        upTo: 4,
      }),
    ),
    "With a file that is missing, or comes back": [
      {
        setup: layer('"tree"', true),
        operations: [...operations, "missing = !missing;"],
        upTo: 5,
      },
    ],
    "With two layers": [
      {
        setup: [
          ...layer('"tree"', true),
          "const other = makeLayer(load);",
        ],
        operations: [
          ...operations,
          "other.picture()",
          "other.retry();",
        ],
        upTo: 3,
      },
    ],
  },
  notes: {
    falsy: falsy(
      /return (0|undefined);/,
      "a picture of `0` or `undefined`",
    ),
    "loads-at-once": {
      line: /retry|makeLayer/,
      extra: /^load/,
      say: "Only `picture()` may load. `retry` just forgets a failure, without asking for the picture.",
    },
    "forgets-a-success": {
      only: /missing = (false|!)[^]*picture[^]*retry/,
      extra: /^load/,
      say: "`retry` threw away a good picture. It must forget only a failure.",
    },
    "loads-again": {
      extra: /^load/,
      say: "That load had been tried already. Its outcome, good or bad, has to be remembered until `retry` forgets a failure.",
    },
    "never-forgets": {
      only: /retry/,
      missing: /^load/,
      say: "After `retry`, the next `picture()` did not try again. Forgetting a failure has to make the layer untried.",
    },
    "lets-it-out": {
      actual: /^throws Error: no such file/,
      say: "The error reached the caller. `picture()` gives `None()` for a failure.",
    },
    "never-loads": {
      missing: /^load/,
      say: "The first `picture()` has to try the load.",
    },
    "picture-lost": {
      actual: /^gives None/,
      say: "The picture was loaded, and did not reach the caller.",
    },
  },
});
