import { check, falsy, spy } from "option-defaults/check";

const slots = (value = "10") => [
  spy("make()", `return ${value};`),
  "const slot = new Slot<unknown>();",
];
const OTHER = "const other = new Slot<unknown>();";
const FAIL = spy("fail()", 'throw new Error("no");');
const REFUSED =
  "const refused = () => {\n  try {\n    slot.getOrInsertWith(make);\n    return false;\n  } catch {\n    return true;\n  }\n};";
const fill = (factory: string, slot = "slot") =>
  `${slot}.getOrInsertWith(${factory})`;
const plain = fill("make");

export default check({
  exports: ["Slot"],
  describeError: (error) =>
    error instanceof Error && /re-entrant/i.test(error.message)
      ? "an Error that says re-entrant"
      : undefined,
  requirements: {
    "Without re-entry": ["10", "0", "undefined"].map((value) => ({
      setup: [FAIL, ...slots(value)],
      operations: [plain, fill("fail")],
      upTo: 3,
    })),
    "When a factory asks its own slot": [
      {
        setup: [...slots(), REFUSED],
        operations: [
          fill(`() => ${plain}`),
          fill("() => [refused(), refused()]"),
          plain,
        ],
        upTo: 3,
      },
    ],
    "When it fills a different slot": [
      {
        setup: [...slots(), OTHER],
        operations: [
          fill(`() => ${fill("make", "other")}`),
          fill(`() => ${fill(`() => ${plain}`, "other")}`),
          plain,
          fill("make", "other"),
        ],
        upTo: 2,
      },
    ],
  },
  notes: {
    falsy: falsy(/return (0|undefined);/, "`0` or `undefined`"),
    "stays-locked": {
      actual: /says re-entrant/,
      say: "No factory of this slot was running, and the call was refused all the same. A slot has to stop counting as busy however its factory ends, by a return or by a throw.",
    },
    "unlocked-by-a-refusal": {
      line: /refused/,
      actual: /true, false/,
      say: "The first inner call was refused, and the second got in. A refusal must not clear the flag: the outer factory is still running.",
    },
    "not-an-error": {
      expected: /says re-entrant/,
      actual: /^throws/,
      say: "It has to throw an `Error`, and its message has to contain `re-entrant`, with the hyphen.",
    },
    "not-refused": {
      expected: /says re-entrant|true, true/,
      say: "The inner call was let in. The slot has to know that its factory is running, from before the call until it ends.",
    },
    swallows: {
      expected: /^throws/,
      actual: /^gives/,
      missing: /^$/,
      say: "The factory's error was swallowed. The caller has to hear of it.",
    },
    "runs-needlessly": {
      extra: /./,
      say: "That factory should not have run. A full slot keeps its value, and a refused call runs nothing.",
    },
    "never-runs": {
      missing: /./,
      say: "The slot was empty and not busy, so the factory had to run.",
    },
  },
});
