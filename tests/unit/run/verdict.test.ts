import { expect, test } from "vitest";
import { runInNode } from "../../../src/course/node-host.ts";
import { IMPORT } from "../../fixtures/reader-programs.ts";
import { outputOf, stepsOf } from "./support.ts";

const CHECK = `${IMPORT}
import { check } from "option-defaults/check";
export default check(["pick"], {
  async full({ pick }, t) {
    const word = t.word();
    const load = t.spy("load", () => Some(t.word()));
    t.given({ slot: Some(word) });
    t.equal("the result", await pick(Some(word), load), Some(word));
    t.skipped(load, "the slot was full");
  },
  async empty({ pick }, t) {
    const word = t.word();
    const load = t.spy("load", () => Some(word));
    t.equal("the result", await pick(None(), load), Some(word));
    t.ran(load, 1, (count) => count > 1 && "Keep the first result.");
  },
});`;

const judge = async (code, check = CHECK) =>
  (await runInNode({ source: `${IMPORT}\n${code}`, check })).verdict;
const answer = (body) => judge(`export const pick = (slot, load) => { ${body} };`);
const statuses = ({ requirements }) => requirements.map(({ status }) => status);

test.each([
  "return slot.orElse(load)",
  "return slot.orElse(() => load()) /* .or( */",
  "return slot.isSome() ? slot : load()",
])("passes: %s", async (body) => {
  expect(await answer(body)).toMatchObject({ passed: true, mistake: undefined });
});

test("a failure gives its input, the difference, the reason and that case's own trace", async () => {
  const verdict = await judge(
    'export const pick = (slot, load) => slot.or(load()); console.log("demo", null ?? 1);',
  );
  expect(statuses(verdict)).toEqual(["failed", "passed"]);
  expect(verdict.mistake).toMatchObject({
    input: expect.stringMatching(/^slot = Some\("\w+"\)$/),
    expected: "load() does not run",
    actual: "load() ran once",
    explanation: expect.stringMatching(
      /^Right value, but `load\(\)` ran although the slot was full. Arguments are evaluated/,
    ),
  });
  expect(outputOf(verdict.mistake.report)).toEqual(["load() ran"]);
  expect(stepsOf(verdict.mistake.report)).toEqual(["or wasted"]);
});

test.each([
  ["const v = load(); return slot.orElse(() => v)", /looks lazy/],
  ["const v = load(); return slot.or(v)", /in a variable/],
  ["const v = load(); return slot.isSome() ? slot : v", /only after/],
  ["slot.orElse(load)", /`return` missing/],
  ["return None", /Call it/],
  ["return () => slot", /never called/],
  ["return Some(slot)", /inside another/],
  ["return slot.unwrap()", /should be in an Option/],
  ["Promise.reject(1); return slot.orElse(load)", /Nothing was waiting/],
  ["return slot.orElse(() => (load(), load()))", /Keep the first/],
])("explains: %s", async (body, explanation) => {
  expect((await answer(body)).mistake.explanation).toMatch(explanation);
});

test("a known mistake is explained even when it makes the answer's own demonstration throw", async () => {
  const { mistake } = await judge(
    "export const pick = (s, l) => s.or(l()); pick(Some(1), () => None().unwrap());",
  );
  expect(mistake.explanation).toMatch(/Arguments are evaluated before the call/);
});

test("the constant that one case expects does not pass the next", async () => {
  const { expected } = (await answer("return None()")).mistake;
  const verdict = await answer(`return ${expected}`);
  expect(verdict.mistake).toMatchObject({
    actual: expected,
    expected: expect.not.stringContaining(expected),
  });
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
  [
    'export const pick = (s, l) => { Promise.reject(new Error("stray")); return s.orElse(l) }',
    /stray/,
    ["failed", "failed"],
  ],
  ["export const pick = () => new Promise(() => {})", /never settles/, ["failed", "failed"]],
  ["export const pick = () => { for (;;); }", /endless loop/, ["failed", "unchecked"]],
  ['import { check } from "option-defaults/check"; check()', /cannot be imported/, []],
])("fails with a reason: %j", async (code, message, expected) => {
  const verdict = await judge(code);
  expect(verdict.passed).toBe(false);
  expect(verdict.mistake.message).toMatch(message);
  expect(statuses(verdict)).toEqual(expected);
});

test.each([
  ["t.order([b, a])", "b(); a()", "a(); b()"],
  ['t.throws("it", a.calls.length ? () => { throw 1 } : () => {})', "a()", ""],
  ['await t.rejects("it", a.calls.length ? Promise.reject(1) : Promise.resolve())', "a()", ""],
  ['t.ensure(a.calls.length > 0, { expected: "a call", actual: "none" })', "a()", ""],
  ['t.skipped(a, "it was known", 1)', "a()", "a(); a()"],
  ['t.equal("the count", (await t.reload()).count(), 1)', "", "globalThis.n = 5"],
])("%s can pass and can fail", async (expectation, right, wrong) => {
  const check = `import { check } from "option-defaults/check";
    export default check(["act"], { async only({ act }, t) {
      const a = t.spy("a", () => {}), b = t.spy("b", () => {}); act(a, b); ${expectation} } });`;
  const code = (body) =>
    `let n = globalThis.n ?? 0; export const count = () => ++n, act = (a, b) => { ${body} };`;
  expect((await judge(code(right), check)).passed).toBe(true);
  expect((await judge(code(wrong), check)).passed).toBe(false);
});
