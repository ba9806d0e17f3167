import { check, every, falsy, spy } from "option-defaults/check";

const OPTIONS = [
  "None<unknown>()",
  'Some<unknown>("kiwi")',
  "Some<unknown>(0)",
  "Some<unknown>(undefined)",
];
const BOTH = '[a, b].map((it) => it.unwrapOr("nothing"))';

const combining = (call: string) =>
  every(
    {
      a: OPTIONS,
      b: OPTIONS.map((it) => it.replace("kiwi", "lime")),
    },
    ({ a, b }) => [
      `const a = ${a};`,
      `const b = ${b};`,
      spy("factory()", "return b;"),
      `const result = ${call};`,
      'result.unwrapOr("nothing")',
      BOTH,
      "result === a || result === b",
      "result.clear();",
      'result.unwrapOr("cleared")',
      BOTH,
      `${call}.unwrapOr("nothing")`,
    ],
  );

export default check({
  exports: ["Some", "None"],
  requirements: {
    "`or`": combining("a.or(b)"),
    "`orElse`": combining("a.orElse(factory)"),
  },
  notes: {
    falsy: falsy(/>\((0|undefined)\)/, "`0` or `undefined`"),
    "not-cleared": {
      line: /cleared/,
      say: "`clear()` has to leave an Option empty, as it did in the starter.",
    },
    "not-new": {
      line: /===/,
      say: "The result is one of the two old Options, so clearing it would clear that one. Make a new Option, in every case.",
    },
    "changes-an-option": {
      line: /^\[a, b\]/,
      say: "One of the old Options was changed. Only read their boxes.",
    },
    "calls-needlessly": {
      extra: /^factory/,
      say: "The factory may be called only when this Option is empty, and then once.",
    },
    "never-calls": {
      missing: /^factory/,
      say: "This Option was empty, so the factory had to be called.",
    },
    nested: {
      actual: /instance of Option/,
      say: "The result holds an Option. The fallback is one already, so take its box rather than wrapping it.",
    },
    "a-box-in-a-box": {
      actual: /^gives \{ value/,
      say: "The result holds a box. `Some` takes a value, and `new Option` takes a box.",
    },
    "not-empty": {
      expected: /^gives "nothing"/,
      say: "Both Options are empty, so the result has to be empty too. A box that holds `undefined` is not.",
    },
    "wrong-value": {
      actual: /^gives/,
      say: "The result holds this Option's value if it has one, and otherwise the fallback's.",
    },
  },
});
