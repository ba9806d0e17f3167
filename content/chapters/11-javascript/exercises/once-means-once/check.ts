import { check, falsy, spy } from "option-defaults/check";

const running = (result: string) => [
  "let broken = false;",
  spy(
    "action()",
    'if (broken) throw new Error("no network");',
    `return ${result};`,
  ),
  "const send = once(action);",
];
const thrice = Array<string>(3).fill("send()");

export default check({
  exports: ["once"],
  requirements: {
    "Whatever the action returns": [
      ...[
        '"sent"',
        "undefined",
        "null",
        "0",
        "false",
        '""',
        "NaN",
        "None()",
      ].map((result) => [...running(result), ...thrice]),
      [...running("[]"), "const first = send();", "send() === first"],
      [...running('() => "inner"'), "typeof send()", "typeof send()"],
    ],
    "When the action throws": [
      {
        setup: running('"sent"'),
        operations: ["send()", "broken = !broken;"],
        upTo: 6,
      },
    ],
    "With two of them": ["action", '() => "other"'].map((action) => ({
      setup: [...running('"sent"'), `const other = once(${action});`],
      operations: ["send()", "other()"],
      upTo: 3,
    })),
  },
  notes: {
    "only-nullish": {
      only: /return (undefined|null);/,
      say: "It goes wrong only when the action returns `undefined` or `null`. No result is safe to mean “not run yet”: keep that fact apart from it.",
    },
    falsy: falsy(
      /return (undefined|null|0|false|""|NaN);/,
      'some of `0`, `""`, `false`, `NaN`, `null` and `undefined`',
    ),
    "too-soon": {
      line: /once/,
      extra: /^action/,
      say: "The action ran before the first call. `once` only makes the function that will run it.",
    },
    swallows: {
      expected: /^throws/,
      actual: /^gives/,
      missing: /^$/,
      say: "The error was swallowed. The caller has to hear of it.",
    },
    "no-second-try": {
      only: /broken = !/,
      missing: /^action/,
      say: "After the action had thrown, the next call did not try again. It counts as run only once it has returned.",
    },
    "runs-again": {
      extra: /^action/,
      say: "The action had run already. Both that fact and its result have to be kept from one call to the next.",
    },
    "result-lost": {
      actual: /^gives/,
      say: "Every call gives the very result that the action gave.",
    },
  },
});
