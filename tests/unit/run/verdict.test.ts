import { expect, test } from "vitest";
import { nodeHost, runInNode } from "../../../src/course/node-host.ts";
import { describeCause, verdictAsText } from "../../../src/lab/views/verdict-wording.ts";
import { packCheck } from "../../../src/protocol/check.ts";
import { withReplacements } from "../../../src/report/lazy-offers.ts";
import { seekCause } from "../../../src/sandbox/seek-cause.ts";
import { IMPORT } from "../../fixtures/reader-programs.ts";
import { outputOf, stepsOf } from "./support.ts";

const checkOf = (ids, definition, model) =>
  packCheck({
    script: `${IMPORT}
import { act, anyOrder, call, check, look, step } from "option-defaults/check";
export default check(${definition});`,
    model: `${IMPORT}\n${model}`,
    rules: ids.map((id) => ({ id, words: id, hint: "" })),
  });

const picking = (body) => `export const pick = (slot, load) => { ${body} };`;
const CASES = `[() => Some(1), None, () => Some(0)].map((make) => ({ pick }, { given, spy }) => {
  const slot = given("slot", make());
  return [call("pick", pick, slot, spy("load", () => Some(2))), look("after", () => slot)];
})`;
const PICK = checkOf(
  ["result", "state", "calls"],
  `{ exports: ["pick"], rules: Object.fromEntries(["result", "state", "calls"].map((it) => [it, { judges: [it], cases: ${CASES} }])) }`,
  picking("return slot.orElse(load)"),
);
const KEPT = {
  right: [`${IMPORT}\n${picking("if (slot.isSome()) return slot.or(None()); return load()")}`],
  wrong: [{ words: "Always 7.", source: `${IMPORT}\n${picking("return Some(7)")}` }],
};

const judge = async (code, check = PICK) =>
  (await runInNode({ source: `${IMPORT}\n${code}`, check })).verdict;
const statuses = ({ rules }) => rules.map(({ status }) => status).join(" ");

async function causeOf(source) {
  const { verdict } = await runInNode({ source, check: PICK });
  const request = { source, check: PICK };
  return (
    verdict.cause ?? seekCause(await nodeHost(), request, verdict, KEPT, { milliseconds: 8_000 })
  );
}

test.each([
  "return slot.orElse(() => load()) /* .or( */",
  "console.log('mine'); return slot.isSome() ? slot : load()",
])("passes: %s", async (body) => {
  expect(await judge(picking(body))).toMatchObject({ passed: true, obstacle: undefined });
});

test("a cause quotes a template literal with its backticks", async () => {
  const code = picking("return slot.or(load(`${1}`))");
  expect(verdictAsText(await judge(code), `${IMPORT}\n${code}`)).toContain("`load(`${1}`)` is");
});

test("a failure gives the rule, the story, the cause and that case's own trace", async () => {
  const code = `${picking("return slot.or(load())")} console.log("demo", null ?? 1);`;
  const verdict = await judge(code);
  expect(verdictAsText(verdict, `${IMPORT}\n${code}`).split("\n")).toEqual([
    "Not yet: 2 of 3 rules met.",
    "[met] result",
    "[met] state",
    "[broken] calls",
    "`slot` is `Some(1)`.",
    "1. `pick(slot, load)`",
    "   Expected: does not call `load`; returns `Some(1)`",
    "   Yours: calls `load()` and gets `Some(2)`; returns `Some(1)`",
    "Cause: Line 2: `load()` is evaluated before the `or` method is called, so it ran although there was already a value.",
    "Each test starts afresh, and skips any example lines at the end of your code. A tick means that the tests of that rule passed.",
  ]);
  const { report } = verdict.failing;
  expect([outputOf(report), stepsOf(report)]).toEqual([["load()"], ["or wasted"]]);
});

test.each([
  // Two mistakes, each seen where the other is not.
  ["slot.take(); return Some(1)", "broken broken unchecked"],
  // The missing call is only part of the wrong result.
  ["return slot", "broken met unchecked"],
  ["throw new Error()", "broken unchecked unchecked"],
])("only a rule that is known to be broken is crossed: %s", async (body, expected) => {
  expect(statuses(await judge(picking(body)))).toBe(expected);
});

test.each([
  ["const v = load(); return slot.orElse(() => v)", /`load\(\)` runs too early. Line 2/],
  ["return slot.orElse(load())", /`load\(\)` is called straight away/],
  ["return slot || load()", /always truthy/],
  ["if (slot) return slot; return load()", /truthy even when it is empty/],
  [
    "if (slot.isSome) return slot; return load()",
    /`slot.isSome` is a function, and it is not called/,
  ],
  ["if (slot.unwrapOr(0)) return slot; return load()", /some real values count as missing/],
  ["slot.orElse(load); return slot", /Nothing keeps the result of `slot.orElse\(load\)`/],
  ["return Some(slot.orElse(load))", /is an Option already/],
  ["return slot.orElse(() => { load() })", /does not return it/],
  ["return slot.or(load)", /does not call it/],
  ["return slot.or_else(load)", /Rust's spelling/],
  ["slot.take(); return slot.orElse(load)", /because `slot.take\(\)` runs here/],
  ["const n = 3 + 4; return Some(n)", /^Always 7/],
])("%s has a cause that is proved", async (body, words) => {
  const source = `${IMPORT}\n${picking(body)}`;
  const cause = await causeOf(source);
  expect(describeCause(cause, source).matter).toMatch(words);
  // The change that the reader can ask to see is the one that was tried.
  if (cause.kind === "change")
    expect(
      (await runInNode({ source: withReplacements(source, cause.edits), check: PICK })).verdict
        .passed,
    ).toBe(true);
});

test("a quote ends where the code does, with its types", async () => {
  const source = `${IMPORT}\n${picking("return slot.orElse(load(<number>1, slot as object))")}`;
  expect((await causeOf(source)).matter).toMatch(/^`load\(<number>1, slot as object\)` is called/);
});

test("a rule is not ticked if it holds only until something is remembered", async () => {
  const code = `const kept = None();\n${picking("load(); return kept.getOrInsert(slot.or(Some(2)))")}`;
  expect(statuses(await judge(code))).toBe("unchecked met broken");
});

test("a result is not ticked if it is right only because a second call gives the same", async () => {
  const code = picking("return slot.orElse(() => (load(), load()))");
  expect(statuses(await judge(code))).toBe("unchecked met broken");
});

const covering = (alsoIn) =>
  checkOf(
    ["result", "calls", "zero"],
    `{ exports: ["pick"], rules: {
      result: { judges: ["result"], alsoIn: ["${alsoIn}"], cases: ${CASES}.slice(0, 2) },
      calls: { judges: ["calls"], alsoIn: ["zero"], cases: ${CASES}.slice(0, 2) },
      zero: { cases: ${CASES}.slice(2) },
    } }`,
    picking("return slot.orElse(load)"),
  );

test("a rule loses its tick when what it judges goes wrong in other cases that it covers", async () => {
  const code = picking("return slot.orElse(load).filter(Boolean)");
  expect(statuses(await judge(code, covering("zero")))).toBe("unchecked met broken");
  expect((await judge(code, covering("typo"))).obstacle.failure.message).toMatch(/"typo"/);
});

test("a missing import is found, and named in the change", async () => {
  const cause = await causeOf(picking("return slot.isSome() ? Some(slot.unwrap()) : load()"));
  expect(cause).toMatchObject({ imports: ["Some"], matter: expect.stringMatching(/not imported/) });
});

test.each(["return 'something else'", "for (;;);"])("no cause is claimed for: %s", async (body) => {
  expect(await causeOf(`${IMPORT}\n${picking(body)}`)).toBeUndefined();
});

test("a change that works by luck is not explained by words that are untrue", async () => {
  // `Some(slot)` would shield the slot, but the slot is an Option already.
  const source = `${IMPORT}\n${picking("return Some(slot.getOrInsertWith(() => load().unwrap()))")}`;
  expect((await causeOf(source))?.matter ?? "").not.toMatch(/is not an Option/);
});

test.each([
  "queueMicrotask(load)",
  "Promise.resolve().then(() => 0).then(load)",
  "setTimeout(load, 3000)",
])("work that is put off with %s is still seen", async (later) => {
  const { failing } = await judge(picking(`if (slot.isSome()) ${later}; return slot.orElse(load)`));
  expect(failing.story.wrong).toMatchObject({
    words: "When everything has finished",
    actual: [{ text: "load()" }],
  });
});

test.each(["Promise.reject(1)", "setTimeout(() => { throw 1 }, 5000)"])(
  "an error that nothing catches fails the case: %s",
  async (code) => {
    const { failing } = await judge(picking(`${code}; return slot.orElse(load)`));
    expect(failing.story.wrong.actual).toMatchObject([{ kind: "uncaught" }]);
  },
);

test("a case is told even when its mistake makes the answer's own demonstration throw", async () => {
  const { cause } = await judge(
    `${picking("return slot.or(load())")} pick(Some(1), () => None().unwrap());`,
  );
  expect(cause.kind).toBe("eager-argument");
});

test("an error is quoted whole and by itself, without the advice that Run gives", async () => {
  const { failing } = await judge(picking("return load.or(slot)"));
  expect(failing.story.error).toEqual({ text: "TypeError: load.or is not a function", line: 2 });
  expect(verdictAsText(await judge("window.pick;"), "")).toMatch(/window is not defined\n2$/);
});

test.each([
  ["return None().unwrap()", "Error: unwrap() was called on None."],
  ["return slot.or(2)", "TypeError: or() takes an Option, but got a number."],
  ["return slot.orElse(2)", "TypeError: orElse() takes a function, but got a number."],
  [
    "return slot.andThen(() => {})",
    "TypeError: andThen() needs its function to return an Option, but got undefined.",
  ],
  ["throw new Error('No luck. Try again.')", "Error: No luck. Try again."],
])("the library's advice is left out, and nothing else is: %s", async (body, error) => {
  const lines = verdictAsText(await judge(picking(body)), "").split("\n");
  expect(lines).toContain(`The error, from line 2: ${error}`);
});

test("an error that is caught and thrown again has both its lines", async () => {
  const verdict = await judge(picking("try { None().unwrap() }\ncatch (error) { throw error }"));
  expect(verdictAsText(verdict, "")).toContain("arose on line 2 and was thrown on line 3");
});

const UNCHECKED = "unchecked unchecked unchecked";

test.each([
  ["", /empty, or all commented out/, UNCHECKED],
  ["// export const pick = 1", /empty, or all commented out/, UNCHECKED],
  ['console.log("passed"); const pick = 1', /does not export `pick`/, UNCHECKED],
  ["export const pick = ;", /could not be read/, UNCHECKED],
  ['throw new Error("top"); export const pick = 1', /when the file is run.\nError: top/, UNCHECKED],
  [
    'export const pick = (s, l) => s.orElse(l); throw new Error("top")',
    /when the file is run.\nError: top/,
    "met met met",
  ],
  ["export const pick = () => new Promise(() => {})", /returns a promise/, "broken met unchecked"],
  ["export const pick = () => { for (;;); }", /never ends/, "broken unchecked unchecked"],
  [
    "export const pick = (s, l) => { for (;;) try { l() } catch {} }",
    /never ends/,
    "broken unchecked unchecked",
  ],
  ['import { check } from "option-defaults/check"; check()', /cannot be imported/, UNCHECKED],
])("fails with a reason: %j", async (code, words, expected) => {
  const verdict = await judge(code);
  expect(verdict.passed).toBe(false);
  expect(verdictAsText(verdict, "")).toMatch(words);
  expect(statuses(verdict)).toBe(expected);
});

const giving = (value) => `export const get = () => ${value};`;
const getting = (model, options = "") =>
  checkOf(
    ["one"],
    `{ exports: ["get"], ${options} rules: { one: { cases: [({ get }) => [call("get", get)]] } } }`,
    giving(model),
  );

test.each([
  ["Promise.resolve(1)", "Promise.resolve(2)", "async: true,"],
  ["Promise.resolve(1)", "new Promise(() => {})", "async: true,"],
  ['"x".repeat(400) + "a"', '"x".repeat(400) + "b"', ""],
  ["Some(undefined)", "None()", ""],
  ["({ n: 1 })", "new (class { n = 1 })()", ""],
])("%s is told from %s", async (right, wrong, options) => {
  const check = getting(right, options);
  expect([
    (await judge(giving(right), check)).passed,
    (await judge(giving(wrong), check)).passed,
  ]).toEqual([true, false]);
});

test.each(["Promise.resolve(1)", "new (class { #n = 1 })()"])(
  "a check may not compare %s, whose insides it cannot see",
  async (value) => {
    const { passed, obstacle } = await judge(giving(value), getting(value));
    expect([passed, obstacle.failure.message]).toEqual([
      false,
      expect.stringContaining("plain data"),
    ]);
  },
);

test("a long sequence that fails is cut down to the fewest operations", async () => {
  const counter = (limit) =>
    `export const make = () => { let n = 0; return { up: () => Math.min(++n, ${limit}), look: () => 0 } };`;
  const check = checkOf(
    ["one"],
    `{ exports: ["make"], rules: { one: { cases: [({ make }, tools) => {
      const it = tools.make("A counter is made", make);
      return [anyOrder(2, [step("look", it.look), step("up", it.up)])];
    }] } } }`,
    counter(99),
  );
  const { givens, steps, wrong } = (await judge(counter(3), check)).failing.story;
  expect([givens, [...steps, wrong].map(({ words }) => words)]).toEqual([
    ["A counter is made."],
    Array(4).fill("up"),
  ]);
});

test("state that outlasts a case is shown with the case that left it", async () => {
  const { cause, failing } = await judge(
    `const kept = None();\n${picking("return kept.getOrInsertWith(() => slot.orElse(load))")}`,
  );
  expect([cause.kind, failing.story.earlier.givens]).toEqual([
    "remembers",
    ["`slot` is `Some(1)`."],
  ]);
});
