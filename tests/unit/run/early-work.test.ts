import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withReplacements } from "../../../src/report/lazy-offers.ts";
import { summarise } from "../../../src/report/summary.ts";
import { IMPORT } from "../../fixtures/reader-programs.ts";
import { outputOf, run, runBare, stepsOf } from "./support.ts";

const HELPERS = 'const load = (n) => { console.log("load", n); return n; }, full = Some(0);\n';
const wastedIn = ({ logs }) => logs.filter(({ wasted }) => wasted).map(({ text }) => text.slice(5));

test.each([
  // Code, its steps, and the numbers whose loading is marked as wasted.
  ["const v = load(1); full.or(Some(v))", "or wasted", "1"],
  [
    "let v = load(1); full.mapOr(v, String); full.getOrInsert(v)",
    "mapOr wasted, getOrInsert wasted",
    "1",
  ],
  ["const v = load(1); full.unwrapOrElse(function () { return v })", "unwrapOrElse wasted", "1"],
  ["const v = load(1), f = () => v; full.unwrapOrElse(f)", "unwrapOrElse wasted", "1"],
  ["const v = await Promise.resolve(1).then(load); let n = 0; n ??= v", "??= wasted", "1"],
  ["const v = load(1); new Map([[1, 2]]).getOrInsert(1, v)", "getOrInsert wasted", "1"],
  ["const v = load(1); const { p = v } = { p: 2 }", "= wasted", "1"],
  ["let n = 0; const id = n++; full.unwrapOr(id)", "unwrapOr wasted", ""],
  [
    "const v = load(1); full.unwrapOr(v); if (full.isNone()) console.log(v)",
    "unwrapOr wasted",
    "1",
  ],
  ["const v = load(1); { const v = 2; console.log(v) } full.unwrapOr(v)", "unwrapOr wasted", "1"],
  ["const f = (load(1), () => 2); full.unwrapOrElse(f)", "unwrapOrElse wasted", "1"],
  ["const v = load(1); full.unwrapOr(v); throw 0", "unwrapOr wasted", "1"],
  // Each evaluation by itself.
  [
    "for (const s of [full, None(), full]) { const v = load(s.isSome() ? 1 : 2); s.unwrapOr(v) }",
    "unwrapOr wasted, unwrapOr used, unwrapOr wasted",
    "1,1",
  ],
  [
    "const pick = (a, b) => a.unwrapOr(b); pick(full, load(1)); pick(None(), load(2)); pick(full, 3)",
    "unwrapOr wasted, unwrapOr used, unwrapOr unused",
    "1",
  ],
  [
    "const pick = (a, b, c) => a ?? b; pick(null, load(1), pick(0, load(2)))",
    "?? wasted, ?? used",
    "2",
  ],
  [
    "function f(n) { const v = load(n); if (n) f(n - 1); return (n ? full : None()).unwrapOr(v) } f(1)",
    "unwrapOr used, unwrapOr wasted",
    "1",
  ],
  [
    "for (const c of [0, 1]) { const v = c ? load(1) : 2; full.unwrapOr(v) }",
    "unwrapOr unused, unwrapOr wasted",
    "1",
  ],
  // Read elsewhere.
  [
    "const v = load(1); full.unwrapOr(v); setTimeout(() => console.log(v), 5)",
    "unwrapOr unused",
    "",
  ],
  [
    "const p = (async () => (await 0) + v)(); const v = load(1); full.unwrapOr(v)",
    "unwrapOr unused",
    "",
  ],
  ["const v = load(1), o = { v }; full.unwrapOrElse(() => v)", "unwrapOrElse skipped", ""],
  ["const v = load(1), f = () => v; full.unwrapOrElse(f); f()", "unwrapOrElse skipped", ""],
  ["export const v = load(1); full.unwrapOr(v)", "unwrapOr unused", ""],
  ["const v = load(1); full.unwrapOr(v); export { v }", "unwrapOr unused", ""],
  ["const v = load(1); full.unwrapOr(v); ({ or() {} }).or(v)", "unwrapOr unused", ""],
  ["const v = load([]); full.unwrapOr(v); for (const x of v);", "unwrapOr unused", ""],
  [
    "function pick(a, b) { console.log(arguments[1]); return a ?? b } pick(0, load(1))",
    "?? skipped",
    "",
  ],
  ["const v = load(1); full.unwrapOr(v); eval('v')", "unwrapOr unused", ""],
  // Not to be followed, or no work.
  ["let v = load(1); v = 2; full.unwrapOr(v)", "unwrapOr unused", ""],
  ["let kept; const v = (kept = load(1)); full.unwrapOr(v)", "unwrapOr unused", ""],
  [
    "const s = None(), v = s.getOrInsertWith(() => load(1)); full.unwrapOr(v)",
    "getOrInsertWith used stored, unwrapOr unused",
    "",
  ],
  [
    "let pick = (a, b) => a ?? b; const old = pick; pick = (a, b) => old(a, b) + b; pick(0, load(1))",
    "?? skipped",
    "",
  ],
  ["const of = (n) => () => n, f = of(1); full.unwrapOrElse(f)", "unwrapOrElse skipped", ""],
  ["const v = Some([1]); full.or(v)", "or unused", ""],
  ["const v = load(1); full.unwrapOr(v); null.x; console.log(v)", "unwrapOr unused", ""],
  // The fallback's own expression.
  [
    "let n; full.unwrapOr(n = 1); full.unwrapOr(n ??= 2)",
    "unwrapOr wasted, unwrapOr unused, ??= skipped",
    "",
  ],
  [
    "const o = { f: () => 1 }; full.unwrapOr(o.f?.()); full.unwrapOr(o.g?.h(load(1))); full.unwrapOr(o.g?.[load(2)])",
    "unwrapOr wasted, unwrapOr unused, unwrapOr unused",
    "",
  ],
  ["const of = (n) => () => n; full.unwrapOrElse(of(Math.abs(1)))", "unwrapOrElse wasted", ""],
  [
    "full.unwrapOr(None().getOrInsertWith(() => load(1)) + load(2))",
    "unwrapOr wasted, getOrInsertWith used stored",
    "2",
  ],
  [
    "full.mapOr(0, (None().unwrapOr(full ? load(1) : 0), String))",
    "mapOr unused, unwrapOr used",
    "",
  ],
])("%s", async (code, steps, wasted) => {
  const report = await run(HELPERS + code);
  expect([stepsOf(report).join(", "), wastedIn(report).join()]).toEqual([steps, wasted]);
});

test("the call that did the work is marked beside the fallback, with how often", async () => {
  const source = `${IMPORT}${HELPERS}for (const s of [full, None(), full]) {\n  const v = Some(load(1));\n  s.orElse(() => v);\n}`;
  const { marks, works } = await runBare(source);
  expect(marks.map(({ start, end, label }) => [source.slice(start, end), label])).toEqual([
    ["load(1)", "2 of 3 wasted"],
    ["() => v", "1 used, 2 wasted"],
  ]);
  expect(works).toMatchObject(
    Array(2).fill({ site: { line: 3 }, fallbackLines: [4], value: "Some(1)" }),
  );
});

test("totals stay exact past the step limit, even when a read comes last", async () => {
  const report = await run(`const shared = Math.abs(1), full = Some(0);
for (let i = 0; i < 1e5; i++) { const v = Math.abs(i); full.unwrapOr(v); full.unwrapOr(shared); if (i % 4 === 0) v + 1 }
shared + 1;`);
  expect(summarise(report.totals)).toBe("200,000 fallbacks: 75,000 wasted, 125,000 unused");
});

describe("generated programs", () => {
  const name = fc.constantFrom("a", "b", "c");
  const slot = fc.constantFrom("Some(0)", "Some(0)", "Some(0)", "None()", "kept");
  const use = fc.oneof(
    ...[
      (s, v) => `say(${s}.unwrapOr(${v}))`,
      (s, v) => `say(${s}.or(Some(${v})))`,
      (s, v) => `say(${s}.orElse(() => Some(${v})))`,
      (s, v) => `say(${s}.getOrInsert(${v}))`,
      (s, v) => `say(${s}.unwrapOr(undefined) ?? ${v})`,
      (s, v) => `say((({ p = ${v} }) => p)({ p: ${s}.unwrapOr(undefined) }))`,
      (s, v) => `later.push(() => say(${s}.unwrapOrElse(() => ${v})))`,
      (s, v) => `say(pick(${s}, ${v}))`,
      (s, v) => `say(${s}.unwrapOr(work(${v})))`,
      (s) => `say(pick(${s}, work()), peek(${s}, work()))`,
      (s) => `say(${s}.mapOr(work(), String))`,
      (s, v) => `if (${s}.isNone()) say({ ${v} })`,
      (s, v) => `if (round && ${s}.isNone()) setTimeout(() => say(${v}))`,
      (s, v) => `${s}.isNone() && (${v} = work())`,
      () => "kept.take()",
    ].map((write) => fc.tuple(slot, name).map(([s, v]) => write(s, v))),
  );
  const programs = fc.array(fc.array(use, { minLength: 2, maxLength: 6 }), {
    minLength: 6,
    maxLength: 6,
  });
  const sourceOf = (blocks, swapped) => `
let count = 0; const kept = None(), later = [], say = console.log;
function work() { console.log("work", ++count); return ${JSON.stringify(swapped)}.includes(count) ? -count : count }
function pick(slot, fallback) { return slot.unwrapOr(fallback) }
function peek(slot, fallback) { if (count % 2) say(fallback); return slot.unwrapOrElse(() => fallback) }
${blocks.map((uses) => `for (const round of [0, 1]) { let a = work(); const b0 = 0; let b = work(), c = round ? work() : b0;\n${uses.join(";\n")} }`).join("\n")}
later.forEach((run) => run());`;

  test("swapping the result of all work that is marked wasted changes nothing that is printed", async () => {
    let [early, inAll] = [0, 0];
    const holds = fc.asyncProperty(programs, async (blocks) => {
      const report = await run(sourceOf(blocks, []));
      expect(report.failure).toBeUndefined();
      const wasted = wastedIn(report).map(Number);
      expect(outputOf(await run(sourceOf(blocks, wasted)))).toEqual(outputOf(report));
      early += report.works.length;
      inAll += wasted.length;
    });
    await fc.assert(holds, { seed: 11, numRuns: 30, endOnFailure: true });
    expect(early).toBeGreaterThan(100);
    expect(inAll).toBeGreaterThan(early);
  });
});

describe("Make it lazy", () => {
  async function offerd(code) {
    const source = `${IMPORT}${HELPERS}${code}`;
    const [offer] = (await runBare(source)).lazyOffers;
    return offer && withReplacements(source, offer.replacements);
  }

  test.each([
    ["full.unwrapOr(<number>load(1));", "full.unwrapOrElse(() => <number>load(1));"],
    ["full.or(Some(load(1)));", "full.orElse(() => Some(load(1)));"],
    [
      "full?.mapOr<number>(\n  load(1) as number,\n  Number,\n);",
      "full?.mapOrElse<number>(\n  () => load(1) as number,\n  Number,\n);",
    ],
    ["full.getOrInsert({ n: load(1) });", "full.getOrInsertWith(() => ({ n: load(1) }));"],
    [
      "new Map([[1, 2]]).getOrInsert(1, load(1));",
      "new Map([[1, 2]]).getOrInsertComputed(1, () => load(1));",
    ],
    [
      "full.unwrapOr(load(async () => await 1));",
      "full.unwrapOrElse(() => load(async () => await 1));",
    ],
    [
      "const v: number = load(1);\nconsole.log(full.unwrapOr(v));",
      "console.log(full.unwrapOrElse(() => load(1)));",
    ],
    [
      "{\n  const v = Some(load(1))\n  const s = full\n  s.orElse(() => v)\n}",
      "{\n  const s = full\n  s.orElse(() => Some(load(1)))\n}",
    ],
  ])("%j", async (code, expected) => {
    const source = await offerd(code);
    expect(source).toBe(`${IMPORT}${HELPERS}${expected}`);
    expect((await runBare(source)).totals).toMatchObject({ skipped: 1, wasted: 0 });
  });

  test.each([
    "full.unwrapOr(await load(1));",
    "const g = (function* () { full.unwrapOr(load(yield)) })(); g.next(); g.next();",
    "full.unwrapOr(...[load(1)]);",
    "full['unwrapOr'](load(1));",
    "const s = None(); s.getOrInsert(s.insert(1));",
    "const s = None(), fill = () => s.insert(1); s.getOrInsert(fill());",
    "for (const m of [full, new Map([[1, 1]])]) m.getOrInsert(1, load(1));",
    "full.unwrapOrElse((load(1), () => 2));",
    "const v = load(1);\nfor (const s of [full, full]) s.unwrapOr(v);",
    "let n = 1;\nconst v = load(n);\nn++;\nfull.unwrapOr(v);",
    "const n = 1;\nconst v = load(n);\nnew Map([[1, 2]]).getOrInsertComputed(1, (n) => v);",
    "const pick = (a, b) => a.unwrapOr(b); pick(full, load(1));",
  ])("is not offered for %j", async (code) => {
    expect((await run(HELPERS + code)).totals.wasted).toBeGreaterThan(0);
    expect(await offerd(code)).toBeUndefined();
  });
});
