import { expect, test } from "vitest";
import { runInNode } from "../../../src/course/node-host.ts";
import { packCheck } from "../../../src/protocol/check.ts";
import { IMPORT } from "../../fixtures/reader-programs.ts";
import { outputOf, stepsOf } from "./support.ts";

const checkOf = (definition, model, mistakes = []) =>
  packCheck({
    script: `import { check, spy } from "option-defaults/check"; export default check(${definition});`,
    model: `${IMPORT}\n${model}`,
    mistakes: mistakes.map(([id, code]) => ({ id, explanation: id, source: `${IMPORT}\n${code}` })),
  });

const picking = (body) => `export const pick = (slot, load) => { ${body} };`;
const PICK = checkOf(
  `{ exports: ["pick"], requirements: Object.fromEntries(["Some(1)", "None<number>()"].map((slot) =>
    [slot, [[spy("load()", "return Some(2);"), \`const slot = \${slot};\`, "pick(slot, load)", "slot"]]])) }`,
  picking("return slot.orElse(load)"),
  [["always-loads", picking("return load()")]],
);

const judge = async (code, check = PICK) =>
  (await runInNode({ source: `${IMPORT}\n${code}`, check })).verdict;
const statuses = ({ requirements }) => requirements.map(({ status }) => status);

test.each([
  "return slot.orElse(() => load()) /* .or( */",
  "console.log('mine'); return slot.isSome() ? slot : load()",
])("passes: %s", async (body) => {
  expect(await judge(picking(body))).toMatchObject({ passed: true, mistake: undefined });
});

test("a failure gives the case as code, the difference, the reason and that case's own trace", async () => {
  const verdict = await judge(
    `${picking("return slot.or(load())")} console.log("demo", null ?? 1);`,
  );
  expect(statuses(verdict)).toEqual(["failed", "passed"]);
  expect(verdict.mistake).toMatchObject({
    message: "`pick(slot, load)` called `load()`, and should not have.",
    explanation: expect.stringMatching(/^Arguments are evaluated before the call.*`or` on line 2/),
    reproduction: expect.stringMatching(
      /const slot = Some\(1\);\n {2}console\.log\(pick\(slot, load\)\);\n}$/,
    ),
  });
  expect([outputOf(verdict.mistake.report), stepsOf(verdict.mistake.report)]).toEqual([
    ["load"],
    ["or wasted"],
  ]);
});

test("a case imports what the answer has not", async () => {
  const source =
    'import { type Option, Some as S } from "option-defaults"; export const pick = () => S(5);';
  const { mistake } = (await runInNode({ source, check: PICK })).verdict;
  expect(mistake.reproduction).toContain('const { Some } = await import("option-defaults");');
});

test.each([
  ["const v = load(); return slot.orElse(() => v)", "line-early"],
  ["return slot.orElse(load())", "called-not-passed"],
  ["return slot || load()", "truthy-option"],
  ["if (slot) return slot; return load()", "truthy-option"],
  ["slot.orElse(load); return slot", "dropped"],
  ["return () => slot", "wrong-shape"],
  ["return Some(slot)", "wrong-shape"],
  ["return slot.orElse(() => { load() })", "misuse"],
  ["const unused = slot.isSome(); return load()", "always-loads"],
  ["Promise.reject(1); return slot.orElse(load)", "nobody-waiting"],
  ["setTimeout(() => { throw 1 }, 5000); return slot.orElse(load)", "nobody-waiting"],
  // A slip that changes nothing is not the cause, and one symptom shows none.
  ["if (None()) slot.isSome(); return slot.orElse(() => Some(3))", undefined],
  ["slot.or(None()); return slot.orElse(() => (load(), load()))", undefined],
])("%s is explained as %s", async (body, id) => {
  const { passed, mistake } = await judge(picking(body));
  expect([passed, mistake.explanationId]).toEqual([false, id]);
});

test.each([
  "queueMicrotask(load)",
  "Promise.resolve().then(() => 0).then(load)",
  "setTimeout(load, 3000)",
])("work that is put off with %s is still seen", async (later) => {
  const { mistake } = await judge(picking(`if (slot.isSome()) ${later}; return slot.orElse(load)`));
  expect(mistake.message).toBe(
    "After the last line, your code called `load()`, and should not have.",
  );
});

test("an explained mistake is told even when it makes the answer's own demonstration throw", async () => {
  const { mistake } = await judge(
    `${picking("return slot.or(load())")} pick(Some(1), () => None().unwrap());`,
  );
  expect(mistake.explanationId).toBe("eager-argument");
});

test.each([
  ["", /empty or all commented out/, ["unchecked", "unchecked"]],
  ["// export const pick = 1", /empty or all commented out/, ["unchecked", "unchecked"]],
  ['console.log("passed"); const pick = 1', /does not export `pick`/, ["unchecked", "unchecked"]],
  ["export const pick = ;", /could not be read/, []],
  [
    'throw new Error("top"); export const pick = 1',
    /threw when it was run.*top/,
    ["unchecked", "unchecked"],
  ],
  [
    'export const pick = (s, l) => s.orElse(l); throw new Error("top")',
    /threw when it was run.*top/,
    ["passed", "passed"],
  ],
  [
    'export const pick = () => { throw new Error("inside") }',
    /threw.*inside/,
    ["failed", "failed"],
  ],
  ["export const pick = () => new Promise(() => {})", /gave `a promise`/, ["failed", "failed"]],
  ["export const pick = () => { for (;;); }", /endless loop/, ["failed", "failed"]],
  [
    "export const pick = (s, l) => { for (;;) try { l() } catch {} }",
    /endless loop/,
    ["failed", "failed"],
  ],
  ['import { check } from "option-defaults/check"; check()', /cannot be imported/, []],
])("fails with a reason: %j", async (code, message, expected) => {
  const verdict = await judge(code);
  expect(verdict.passed).toBe(false);
  expect(verdict.mistake.message).toMatch(message);
  expect(statuses(verdict)).toEqual(expected);
});

const giving = (value) => `export const get = () => ${value};`;
const getting = (model, options = "") =>
  checkOf(`{ exports: ["get"], ${options} requirements: { one: [["get()"]] } }`, giving(model));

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
    const verdict = await judge(giving(value), getting(value));
    expect([verdict.passed, verdict.mistake.message]).toEqual([
      false,
      expect.stringContaining("plain data"),
    ]);
  },
);

test("a long sequence that fails is cut down to the fewest operations", async () => {
  const counter = (limit) =>
    `export const make = () => { let n = 0; return { up: () => Math.min(++n, ${limit}), look: () => 0 } };`;
  const check = checkOf(
    '{ exports: ["make"], requirements: { one: [{ setup: ["const c = make();"], operations: ["c.look()", "c.up()"], upTo: 2 }] } }',
    counter(99),
  );
  const { reproduction } = (await judge(counter(3), check)).mistake;
  expect(reproduction.match(/c\.\w+/g)).toEqual(Array(4).fill("c.up"));
});

test("state that outlasts a case is shown with the case that left it", async () => {
  const { mistake } = await judge(
    `const kept = None();\n${picking("return kept.getOrInsertWith(() => slot.orElse(load))")}`,
  );
  expect([mistake.explanationId, mistake.reproduction.match(/^{/gm).length]).toEqual([
    "remembers",
    2,
  ]);
});
