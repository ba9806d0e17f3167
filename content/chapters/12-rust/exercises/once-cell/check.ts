import { check, falsy, spy } from "option-defaults/check";

const cell = (value: string) => [
  spy("make()", `return ${value};`),
  "const cell = new OnceCell<unknown>();",
];
const filling = (value: string) => [
  `cell.set(${value})`,
  'cell.set("us")',
  "cell.get()",
  "cell.getOrInit(make)",
];

export default check({
  exports: ["OnceCell"],
  requirements: {
    "Setting and getting": ['"eu"', "0", "undefined"].map(
      (value) => ({
        setup: cell(value),
        operations: filling(value),
        upTo: 3,
      }),
    ),
    "Changing what `get` gave": [
      {
        setup: cell('"eu"'),
        operations: [
          'cell.set("eu")',
          "cell.get()",
          "cell.get().take();",
          'cell.get().insert("us");',
          "cell.getOrInit(make)",
        ],
        upTo: 3,
      },
    ],
    "With an object as the value": [
      [
        ...cell("{}"),
        "const value = {};",
        "cell.set(value)",
        "cell.get().unwrap() === value",
        "cell.getOrInit(make) === value",
      ],
    ],
    "With two cells": [
      [
        ...cell('"eu"'),
        "const other = new OnceCell<string>();",
        'cell.set("eu")',
        'other.set("us")',
        "[cell.get(), other.get()]",
      ],
    ],
  },
  notes: {
    falsy: falsy(/return (0|undefined);/, "`0` or `undefined`"),
    leaks: {
      only: /get\(\)\.(take|insert)/,
      say: "It goes wrong only after the caller has changed the Option that `get()` gave. That has to be a new Option each time, full or empty.",
    },
    "a-copy": {
      line: /=== value/,
      say: "That is a copy. Only the Option has to be new: everyone shares the one value inside it.",
    },
    "get-empties": {
      only: /cell\.get\(\).*\n/,
      say: "It goes wrong only after `get()` has been called. Looking must leave the cell as it is.",
    },
    "says-filled": {
      line: /\.set/,
      expected: /false/,
      say: "The cell was full, so this `set` has to say `false`, even for an equal value.",
    },
    "says-full": {
      line: /\.set/,
      expected: /true/,
      say: "The cell was empty, so this `set` fills it and says `true`.",
    },
    "not-filled": {
      actual: /^gives None/,
      say: "The cell had been filled, and now shows no value.",
    },
    replaced: {
      actual: /^gives .*"(us|eu)"/,
      expected: /^gives (?!None)/,
      say: "The first value has to stay. Write to the slot only when it is empty.",
    },
    "makes-again": {
      extra: /^make/,
      say: "The cell had been filled, so the factory should not run.",
    },
  },
});
