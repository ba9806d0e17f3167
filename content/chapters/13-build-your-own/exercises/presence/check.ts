import { check, falsy } from "option-defaults/check";

const looking = (option: string) => [
  `const option = ${option};`,
  "option.isSome()",
  'option.unwrapOr("fallback")',
  "option.unwrapOr(0)",
  "option.unwrapOr(null)",
];
const VALUES = [
  '"kiwi"',
  "0",
  '""',
  "false",
  "NaN",
  "null",
  "undefined",
  ...["none", "None", "NONE", "empty", "nothing"].map(
    (word) => `"${word}"`,
  ),
  "-1",
  "[]",
];

export default check({
  exports: ["Some", "None"],
  requirements: {
    "With Some of any value": VALUES.map((value) =>
      looking(`Some<unknown>(${value})`),
    ),
    "With None": [looking("None<unknown>()")],
    "With both at once": [
      [
        "const option = Some(1);",
        "const other = None();",
        "[option.isSome(), other.isSome()]",
      ],
      [
        "const option = None();",
        "const other = Some(1);",
        "[option.isSome(), other.isSome()]",
      ],
    ],
  },
  notes: {
    "only-nullish": {
      only: />\((null|undefined)\)/,
      say: "It goes wrong only for `null` or `undefined` inside a `Some`. No value can stand for “none”: keep presence apart from the value, and have both methods ask that.",
    },
    falsy: falsy(
      />\((0|""|false|NaN|null|undefined)\)/,
      'some of `0`, `""`, `false`, `NaN`, `null` and `undefined`',
    ),
    "a-stand-in": {
      only: />\(("(none|empty|nothing)"|-1)\)/i,
      say: "It goes wrong only for one particular value. No value can stand for “none”, since a `Some` may hold it: keep presence apart from the value.",
    },
    "only-none": {
      only: /None/,
      say: "It goes wrong only for `None()`, which is not present, and gives its fallback.",
    },
    "the-box": {
      actual: /^gives \{/,
      say: "That is the box. Give the value inside it.",
    },
    "not-a-boolean": {
      line: /isSome/,
      actual: /^gives (?!false|true)/,
      say: "`isSome()` gives `true` or `false`.",
    },
    "some-is-absent": {
      after: /kiwi/,
      expected: /true|kiwi/,
      say: 'Even `Some("kiwi")` does not come out as present, with its value.',
    },
  },
});
