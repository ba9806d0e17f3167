import { check, falsy } from "option-defaults/check";

const reading = (value: string) => [
  `setting({ theme: "dark", sound: ${value} }, "sound")`,
];

export default check({
  exports: ["setting"],
  requirements: {
    "With a saved value, even 0, false or an empty string": [
      "80",
      "true",
      '"loud"',
      "-1",
      '"null"',
      "0",
      "false",
      '""',
      "NaN",
    ].map(reading),
    "With a key that is absent or holds null": [
      reading("null"),
      ['setting({ theme: "dark" }, "sound")'],
      ['setting({}, "sound")'],
    ],
  },
  notes: {
    falsy: falsy(
      /sound: (0|false|""|NaN) /,
      'some of `0`, `false`, `""` and `NaN`',
    ),
    "keeps-null": {
      actual: /Some\(null/,
      say: "`null` was put in a `Some`, where it counts as a value. A key that holds `null` is missing.",
    },
    "keeps-undefined": {
      actual: /Some\(undefined/,
      expected: /None/,
      say: "An absent key reads as `undefined`, and that was put in a `Some`, where it counts as a value.",
    },
    "loses-a-value": {
      actual: /^gives None/,
      say: "A saved value was taken for missing. Only `null` and `undefined` are.",
    },
    "another-value": {
      actual: /^gives Some/,
      say: "The `Some` must hold the saved value itself, and there must be none when nothing is saved.",
    },
  },
});
