import { check, falsy, spy } from "option-defaults/check";

const lazy = (value: string) => [
  "let broken = false;",
  spy(
    "factory()",
    'if (broken) throw new Error("no file");',
    `return ${value};`,
  ),
  "const base = new Lazy(factory);",
];
const derived = (result: string) => [
  ...lazy("7"),
  spy("transform(value: unknown)", `return ${result};`),
  "const first = base.map(transform);",
];
const WRAP = "[value]";

export default check({
  exports: ["Lazy"],
  requirements: {
    "With one value, whatever it is": [
      "7",
      "0",
      "null",
      "undefined",
    ].map((value) => [
      ...lazy(value),
      ...Array<string>(3).fill("base.get()"),
    ]),
    "When the factory throws": [
      {
        setup: derived(WRAP),
        operations: [
          "base.get()",
          "first.get()",
          "broken = !broken;",
        ],
        upTo: 4,
      },
    ],
    "With derived values": [
      {
        setup: [
          ...derived(WRAP),
          "const second = base.map(transform);",
          "const third = first.map(transform);",
        ],
        operations: ["base", "first", "second", "third"].map(
          (name) => `${name}.get()`,
        ),
        upTo: 3,
      },
      [...derived("undefined"), "first.get()", "first.get()"],
      [
        ...derived(WRAP),
        "base.get()",
        "const second = base.map(transform);",
        "second.get()",
      ],
    ],
    "With two of them": [
      [
        ...lazy("7"),
        "const other = new Lazy(() => 8);",
        "base.get()",
        "other.get()",
        "base.get()",
      ],
    ],
  },
  notes: {
    falsy: falsy(
      /return (0|null|undefined);/,
      "a result of `0`, `null` or `undefined`",
    ),
    "too-soon": {
      line: /^const/,
      extra: /./,
      say: "Making a `Lazy` must run nothing, and nor may `map`. All the work belongs inside the new factory.",
    },
    swallows: {
      expected: /^throws/,
      actual: /^gives/,
      missing: /^$/,
      say: "The factory's error was swallowed. The caller has to hear of it.",
    },
    "no-second-try": {
      only: /broken = !/,
      missing: /^factory/,
      say: "After the factory had thrown, the next `get()` did not try again. It counts as done only once it has returned.",
    },
    "not-shared": {
      only: /first\.get|second\.get|third\.get/,
      extra: /^factory/,
      say: "It goes wrong only with a derived value, which ran the factory afresh. That should ask `this.get()`, which remembers.",
    },
    "runs-again": {
      extra: /^factory/,
      say: "The factory had run already. Its result has to be kept.",
    },
    "transforms-again": {
      extra: /^transform/,
      missing: /^$/,
      say: "A derived value has to remember its result too. It is a `Lazy` like any other.",
    },
    "not-a-lazy": {
      actual: /\.(map|get) is not a function/,
      say: "`map` has to give a real `Lazy`, with a `get` and a `map` of its own.",
    },
    "wrong-result": {
      actual: /^gives/,
      say: "`get()` gives the factory's result. For a derived value, that is `transform` of the value that it came from.",
    },
  },
});
