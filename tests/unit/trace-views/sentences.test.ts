import { expect, test } from "vitest";
import { describeStep } from "../../../src/trace-views/sentences.ts";
import { plain, run } from "./support.ts";

async function sentencesOf(code: string) {
  const { source, report } = await run(code);
  return report.steps.map((step) => plain(describeStep(step, source)));
}

test.each([
  [
    "full.or(Some(load(2)))",
    "`full` held `1`, but the fallback ran before the call anyway and `Some(2)` was thrown away: `or` returned `Some(1)`, and `full` still holds `1`.",
  ],
  [
    "empty.or(Some(load(2)))",
    "`empty` was empty, so the fallback (evaluated before the call) was used: `or` returned `Some(2)`, and `empty` is still empty.",
  ],
  [
    "full.unwrapOr(0)",
    "`full` held `1`, so the fallback (evaluated before the call) was not needed: `unwrapOr` returned `1`, and `full` still holds `1`.",
  ],
  [
    "empty.orElse(() => Some(2))",
    "`empty` was empty, so the fallback ran inside the call: `orElse` returned `Some(2)`, and `empty` is still empty.",
  ],
  [
    "Some(3).mapOrElse(fail, (n) => n * 2)",
    "The Option held `3`, so the fallback never ran: `mapOrElse` returned `6`, and the Option still holds `3`.",
  ],
  [
    "empty.getOrInsertWith(() => 2)",
    "`empty` was empty, so the fallback ran inside the call: `getOrInsertWith` returned `2`, and `empty` now holds `2`.",
  ],
  [
    "empty.unwrapOrElse(() => empty.insert(4) + 1)",
    "`empty` was empty, so the fallback ran inside the call: `unwrapOrElse` returned `5`, and `empty` now holds `4`.",
  ],
  [
    "full.unwrapOr(fail())",
    "`full` held `1`, but the fallback ran before the call and threw `Error: boom`: `unwrapOr` was never called, and `full` still holds `1`.",
  ],
  [
    "empty.getOrInsertWith(fail)",
    "`empty` was empty, so the fallback ran inside the call and threw `Error: boom`: nothing came back, and `empty` is still empty.",
  ],
  [
    "full.orElse(fail())",
    "`full` held `1`, but the fallback ran before the call and threw `Error: boom`: `orElse` was never called, and `full` still holds `1`.",
  ],
  [
    "empty.orElse(fail())",
    "`empty` was empty, and the fallback ran before the call and threw `Error: boom`: `orElse` was never called, and `empty` is still empty.",
  ],
  [
    "full.mapOrElse(() => 0, fail)",
    "`full` held `1`, so the fallback never ran: `mapOrElse` threw `Error: boom`, and `full` still holds `1`.",
  ],
  [
    "full.unwrapOr(await new Promise(() => {}))",
    "`full` held `1`, and the fallback began before the call but has not finished.",
  ],
  [
    'const m = new Map(); m.getOrInsertComputed("a", () => 2)',
    '`m` had no entry for `"a"`, so the fallback ran inside the call: `getOrInsertComputed` returned `2`, and that entry is now `2`.',
  ],
  [
    'const m = new Map([["a", 1]]); m.getOrInsert("a", load(2))',
    '`m` held `1` under `"a"`, but the fallback ran before the call anyway and `2` was thrown away: `getOrInsert` returned `1`, and that entry is still `1`.',
  ],
  [
    "let n; n ??= load(2)",
    "`n` was `undefined`, so the fallback ran: `??=` returned `2`, and `n` is now `2`.",
  ],
  [
    "let n = 0; n ?? load(2)",
    "`n` was `0`, so the fallback never ran: `??` returned `0`, and `n` is still `0`.",
  ],
  [
    "const n = load(0) || 2",
    "The left side was `0` (falsy), so the fallback ran: `||` returned `2`.",
  ],
  [
    "empty.or(None())",
    "`empty` was empty, so the fallback was needed, but had no value either: `or` returned `None`, and `empty` is still empty.",
  ],
  ["const { n = 2 } = {}", "`n` was `undefined`, so the fallback ran: `n` is `2`."],
  ["const { n = 2 } = { n: 0 }", "`n` was `0`, so the fallback never ran."],
  ["const [{} = {}] = [1]", "The value was given, so the fallback never ran."],
  [
    "const v = load(2); full.unwrapOrElse(() => v)",
    expect.stringMatching(
      /not needed, but the work for it was already done: .*\. `load\(2\)` ran on line \d+, and nothing used its result\.$/,
    ),
  ],
  [
    "const o = Object.freeze({}); o.n ??= 2",
    expect.stringContaining(
      "ran and produced `2`, but the assignment failed: `??=` threw `TypeError",
    ),
  ],
  [
    "new WeakMap().getOrInsertComputed(1, fail)",
    expect.stringContaining("but the call was refused"),
  ],
  [
    "empty.mapOr(1, fail())",
    expect.stringContaining("but a later argument threw `Error: boom`: `mapOr` was never called"),
  ],
  [
    "let n; n ??= (n = 1) + 1",
    expect.stringContaining("That overwrote `1`, which was stored while the fallback ran."),
  ],
  ["let n; n ?? (n = 2)", "`n` was `undefined`, so the fallback ran: `??` returned `2`."],
])("%s", async (code, sentence) => {
  expect(await sentencesOf(code)).toEqual([sentence]);
});

test.each(["full.or(5)", "full.orElse(Some(1))", "empty.getOrInsertWith(load(1))"])(
  "%s blames the call, not the fallback",
  async (code) => {
    expect(await sentencesOf(code)).toEqual([
      expect.stringMatching(/, but the call was refused: `\w+` threw `TypeError: /),
    ]);
  },
);

test("a factory that gives no Option is said to have run", async () => {
  expect(await sentencesOf("empty.orElse(() => 1)")).toEqual([
    expect.stringContaining("so the fallback ran inside the call, but did not return an Option"),
  ]);
});

test.each([
  "const o = { port: load(2) }; full.unwrapOrElse(() => o.port)",
  "const o = { port: load(2) }; 1 ?? o.port",
  "const o = { port: load(2) }; full.or(Option.fromNullable(o.port))",
])("a value that is not followed is said to have been made earlier: %s", async (code) => {
  const [sentence] = await sentencesOf(code);
  expect(sentence).toContain("`o.port`, whose value was made earlier");
  expect(sentence).not.toContain("never ran");
});

test("a promise is shown in the state that it had at each step", async () => {
  const sentences = await sentencesOf(`const get = (make) => empty.getOrInsertWith(make);
const login = get(async () => { await null; fail(); });
get(fail);
await login.catch(() => {});
get(fail).catch(() => {});
Some(Promise.resolve(1)).unwrapOr(0);`);
  expect(sentences.map((it) => /`(Promise.*?)`/.exec(it)?.[1])).toEqual([
    "Promise (pending)",
    "Promise (pending)",
    "Promise (rejected)",
    "Promise (fulfilled)",
  ]);
});

test("a refusal inside a fallback is that fallback's throw", async () => {
  const [outer, inner] = await sentencesOf(
    "empty.getOrInsertWith(() => empty.getOrInsertWith(() => 1))",
  );
  expect(outer).toContain("the fallback ran inside the call and threw");
  expect(inner).toContain("the call was refused");
});

test("every operator can tell of a fallback that threw", async () => {
  const operators = ["??", "??=", "||", "||="];
  const code = operators.map((operator) => `try { let n; n ${operator} fail(); } catch (e) {}`);
  expect(await sentencesOf(code.join("\n"))).toEqual(
    operators.map(() =>
      expect.stringContaining("so the fallback ran and threw `Error: boom`: nothing came back."),
    ),
  );
});

test.each([
  "let t; const get = async (n) => (t ??= await n);",
  "const o = {}; const get = async (n) => (o.t ||= await n);",
  "const get = new (class { #t; get = async (n) => (this.#t ??= await n) })().get;",
])("the second of two overlapping callers is said to overwrite: %s", async (code) => {
  const [first, second] = await sentencesOf(`${code} await Promise.all([get(1), get(2)])`);
  expect(first).not.toContain("overwrote");
  expect(second).toContain("Two callers overlapped, and this one overwrote the other’s `1`.");
});

test("callers that each have a variable of their own overwrite nothing", async () => {
  const sentences = await sentencesOf(
    "const get = async (n) => { let t; t ??= await n }; await Promise.all([get(1), get(2)])",
  );
  expect(sentences).toEqual(Array(2).fill(expect.not.stringContaining("overwrote")));
});

const LONG = '"a rather long value"';

test.each([
  [
    "slot.or(Some(load(2)))",
    "`or` returned a Some of the value it found, and `slot` still holds it.",
  ],
  [
    `slot.getOrInsert(load(${LONG}))`,
    "its value was thrown away: `getOrInsert` returned the value it found",
  ],
  [`empty.getOrInsert(${LONG})`, `returned \`${LONG}\`, and \`empty\` now holds it.`],
  ["slot.mapOr(0, () => 1)", "`mapOr` returned `1`, and `slot` still holds a value."],
  ["slot.unwrapOr(fail())", "was never called, and `slot` still holds a value."],
  [
    `const name = ${LONG}; name ?? 1`,
    "`??` returned the value it found, and `name` still holds it.",
  ],
])("a long value is given once: %s", async (code, words) => {
  const [sentence] = await sentencesOf(`const slot = Some(${LONG}); ${code}`);
  expect(sentence).toContain(words);
  expect(sentence.split(LONG)).toHaveLength(2);
});
