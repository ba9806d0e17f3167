import { check, falsy, lists } from "option-defaults/check";

const all = lists(
  ["None()", 'Some("fr")', 'Some("en")', 'Some("")'],
  3,
).concat([
  ["None()", "None()", "None()", "None()", 'Some("en")'],
  ["Some(undefined)", 'Some("en")'],
  ["None()", "Some(null)"],
  ["Some(0)", "Some(1)"],
]);

const first = (options: string[]) => [
  `const options = [${options.join(", ")}];`,
  "firstOf(options)",
  "options",
];
const hasValue = (options: string[]) =>
  options.join().includes("Some");

export default check({
  exports: ["firstOf"],
  requirements: {
    "With a list that has a value": all.filter(hasValue).map(first),
    "With no values, or no items": all
      .filter((options) => !hasValue(options))
      .map(first),
  },
  notes: {
    falsy: falsy(
      /Some\((""|0|null|undefined)\)/,
      'some of `""`, `0`, `null` and `undefined`',
    ),
    "only-empty": {
      only: /= \[\];/,
      say: "It goes wrong only for a list with no items, which has no first Option to start from. Start from `None()`.",
    },
    "only-no-value": {
      only: /= \[(None\(\)(, )?)*\];/,
      say: "It goes wrong only when the list has no value in it. That should give `None()`.",
    },
    "changes-the-list": {
      line: /^options$/,
      say: "The caller's list, or an Option in it, was changed. `or` reads an Option and leaves it as it is.",
    },
    "misses-a-value": {
      actual: /^gives None/,
      say: "The list has a value, and it was lost or never reached. Every item needs a look until one has a value, and that one must be kept.",
    },
    "later-value": {
      actual: /^gives Some\("/,
      expected: /^gives Some/,
      say: "That is a later value. Once a value has been found, nothing may replace it.",
    },
  },
});
