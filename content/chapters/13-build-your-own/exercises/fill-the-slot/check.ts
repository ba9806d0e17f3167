import { check, falsy, spy } from "option-defaults/check";

const slot = (start: string, value: string) => [
  spy("make()", `return ${value};`),
  spy("fail()", 'throw new Error("no");'),
  `const slot = ${start};`,
];
const filling = (value: string) => [
  `slot.getOrInsert(${value})`,
  'slot.getOrInsert("light")',
  "slot.getOrInsertWith(make)",
];
const NONE = "None<unknown>()";

export default check({
  exports: ["Some", "None"],
  requirements: {
    "With one Option": ['"dark"', "0", "undefined"].flatMap((value) =>
      [NONE, `Some<unknown>(${value})`].map((start) => ({
        setup: slot(start, value),
        operations: filling(value),
        upTo: 2,
      })),
    ),
    "When a factory throws": [
      {
        setup: slot(NONE, '"dark"'),
        operations: [
          "slot.getOrInsertWith(fail)",
          ...filling('"dark"').slice(1),
        ],
        upTo: 3,
      },
    ],
    "With two Options": [
      {
        setup: [...slot(NONE, '"dark"'), `const other = ${NONE};`],
        operations: [
          ...filling('"dark"').slice(1),
          'other.getOrInsert("sepia")',
          "other.getOrInsertWith(make)",
        ],
        upTo: 2,
      },
    ],
  },
  notes: {
    falsy: falsy(/return (0|undefined);/, "`0` or `undefined`"),
    "the-box": {
      actual: /^gives \{ value/,
      say: "That is the box. Give the value inside it.",
    },
    swallows: {
      expected: /^throws/,
      actual: /^gives/,
      missing: /^$/,
      say: "The factory's error was swallowed. The caller has to hear of it.",
    },
    "filled-by-a-throw": {
      only: /With\(fail\)\n/,
      say: "It goes wrong only after a factory has thrown. That must leave the Option empty, so make the box once the value is there.",
    },
    "runs-when-full": {
      extra: /^(make|fail)/,
      say: "A factory may run only on an empty Option, and then once. An earlier call should have left its value there.",
    },
    "never-runs": {
      missing: /^(make|fail)/,
      say: "The Option was empty, so the factory had to run.",
    },
    "gives-the-argument": {
      line: /"light"/,
      actual: /"light"/,
      say: "This call gave its own argument, although the Option should have had a value by then. Store the first value, never replace it, and give what is held.",
    },
    "not-the-held-value": {
      actual: /^gives/,
      say: "Both methods give the value that the Option holds afterwards.",
    },
  },
});
