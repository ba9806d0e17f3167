import { describe, expect, test } from "vitest";
import { summarise } from "../../../src/report/summary.ts";
import { IMPORT } from "../../fixtures/reader-programs.ts";
import { outputOf, run, runBare, stepsOf } from "./support.ts";

const HELPERS =
  'const load = (n) => { console.log("load", n); return n; }, fail = () => { throw new Error("no"); }, ' +
  "sleep = (ms) => new Promise((done) => setTimeout(done, ms));\n";

const trace = (code) => run(HELPERS + code);
const shape = (entries) =>
  entries.map((entry) =>
    entry.kind === "log" ? entry.text : { [entry.method]: shape(entry.children) },
  );

describe("fates", () => {
  test.each([
    [
      "Some(1).mapOr(load(1), String); None().mapOrElse(() => 1, String)",
      ["mapOr wasted", "mapOrElse used"],
    ],
    ["Some(1).mapOr(0, load(String))", ["mapOr unused"]],
    ["try { Some(1).mapOr(0, fail) } catch {}", ["mapOr unused"]],
    [
      "Some([1]).unwrapOr([]); Some({}).unwrapOr({ a: [1] }); Some(fail).unwrapOr(() => fail())",
      ["unwrapOr unused", "unwrapOr unused", "unwrapOr unused"],
    ],
    [
      "Some(1).unwrapOr(new Date()); Some(1).unwrapOr(await 1); Some(1).unwrapOr(String.raw`a`)",
      ["unwrapOr wasted", "unwrapOr wasted", "unwrapOr wasted"],
    ],
    [
      "for (const c of [true, false]) Some(1).unwrapOr(c ? 0 : Math.abs(1))",
      ["unwrapOr unused", "unwrapOr wasted"],
    ],
    ["Some(1).unwrapOr({ get x() { return load(1) } }.x)", ["unwrapOr wasted"]],
    [
      "const s = None(); s.getOrInsert(s.getOrInsert(1) + 1)",
      ["getOrInsert wasted", "getOrInsert used stored"],
    ],
    [
      "try { None().getOrInsertWith(fail) } catch {} None().unwrapOr(1)",
      ["getOrInsertWith threw", "unwrapOr used"],
    ],
    ["try { Some(1).unwrapOr(await Promise.reject(1)) } catch {}", ["unwrapOr threw"]],
    ["(async () => Some(1).unwrapOr(fail()))().catch(() => {})", ["unwrapOr threw"]],
    ["try { null ?? fail() } catch {}", ["?? threw"]],
    ["try { ({ or() {} }).or(fail()) } catch {}", []],
    ['for (const m of ["or", "xor"]) Some(1)[m](Some(load(2)))', ["or wasted"]],
    [
      "const o = { s: None() }; o?.s.or(None()).unwrapOr(1); o.t?.s.or(None())",
      ["or used empty", "unwrapOr used"],
    ],
    [
      "const m = new Map(); m.getOrInsert(1, load(1)); m.getOrInsert(1, load(2)); m.getOrInsert(1, 3); m.getOrInsertComputed(1, load); m.getOrInsertComputed(2, load)",
      [
        "getOrInsert used stored",
        "getOrInsert wasted",
        "getOrInsert unused",
        "getOrInsertComputed skipped",
        "getOrInsertComputed used stored",
      ],
    ],
    [
      "let n = 0; n ?? 1; n || 2; n ||= 3; n ||= 4",
      ["?? skipped", "|| used", "||= used stored", "||= skipped"],
    ],
    ["let n = 0; while (n || !(n || 1)); (n || 1) && 0 ? 1 : 2; const ok = n > 1 || n < 0", []],
    ["enum E { A } namespace N { export const x = null ?? 1 }", ["?? used"]],
    ["enum E { A }", []],
    [
      "null ?? undefined ?? 0; '' || 0; None().unwrapOr(None())",
      ["?? used empty", "?? used", "|| used empty", "unwrapOr used"],
    ],
    [
      "const f = (a = 1, b = 2, c = undefined) => {}; f(0); f(undefined, null, 3)",
      ["= skipped", "= used", "= used empty", "= used", "= skipped", "= skipped"],
    ],
    [
      "const { a = 1, b: [c = 2] = [3] } = { a: 0 }; let d; [d = 4] = [5]",
      ["= skipped", "= used", "= skipped", "= skipped"],
    ],
    [
      "function* g(a = 1, b = 2) {} g(0); for (const { n = 1 } of [{}, { n: 0 }]);",
      ["= skipped", "= used", "= used", "= skipped"],
    ],
    [
      "const f = (n, m = n && f(n - 1), k = 0) => {}; f(1, undefined, 1)",
      ["= used empty", "= used", "= used", "= skipped"],
    ],
    ["try { ((a = fail()) => {})() } catch {}", ["= threw"]],
    [
      "const by = (a, b) => a.x - b.x || a.y - b.y; [{}, {}].sort(by); [1].toSorted((a, b) => { return 0 || 1 })",
      [],
    ],
    ["const ok = (u) => u.admin || u.owner; const may = ok({ admin: false })", []],
    ["[{}].map((u) => u.name || 'anon'); ((on) => on || true)(false)", ["|| used", "|| used"]],
    [
      "const it = (function* () { try { None().unwrapOr(yield) } finally {} })(); it.next(); it.return()",
      ["unwrapOr undefined"],
    ],
    [
      "try { try { fail() } catch { None().unwrapOr(fail()) } finally {} } catch {}",
      ["unwrapOr threw"],
    ],
    ["try { Object.freeze({}).p ??= 1 } catch {}", ["??= used"]],
  ])("%s", async (code, steps) => {
    const report = await trace(code);
    expect(report.failure).toBeUndefined();
    expect(stepsOf(report)).toEqual(steps);
  });

  test("Some is free under any of its names, and a function that takes the name is not", async () => {
    const report = await runBare(
      'import { Some as S } from "option-defaults"; import * as O from "option-defaults";\n' +
        "const Some = (n) => S(n); S(1).or(S(2)).or(O.None()).or(Some(3));",
    );
    expect(stepsOf(report)).toEqual(["or unused", "or unused", "or wasted"]);
  });

  test("a step that the run ends in has no fate", async () => {
    const report = await trace("Some(1).unwrapOr(await new Promise(() => {}))");
    expect(report.steps.map(({ fate }) => fate)).toEqual([undefined]);
    expect(summarise(report.totals)).toBe("");
  });
});

describe("what a step records", () => {
  test("the slot before and after, the fallback and the result", async () => {
    const { steps } = await trace(
      'const s = None(); s.orElse(() => Some("a")); s.getOrInsert([1]).push(2); s.unwrapOr(load(3))',
    );
    expect(steps).toMatchObject([
      { before: { full: false, text: "None" }, result: 'Some("a")', after: { full: false } },
      { fallback: "[1]", after: { full: true, text: "[1]" } },
      { before: { text: "[1, 2]" }, fallback: "3", result: "[1, 2]", site: { receiverName: "s" } },
    ]);
    expect(new Set(steps.map(({ slot }) => slot)).size).toBe(1);
  });

  test("a stored null leaves ??= empty", async () => {
    const { steps } = await trace("let n; n ??= null");
    expect(steps).toMatchObject([
      { stored: true, before: { text: "undefined" }, after: { full: false, text: "null" } },
    ]);
  });

  test.each(["", "namespace N { export const a = 1 }\r\n"])(
    "marks cover the fallback as typed, after %j",
    async (opening) => {
      const source = `\uFEFF${IMPORT}\r\n${opening}const s: Option<number> = Some<number>(+\`\${1}\${""}\`); s.or(Some<number>(Math.abs(2))).unwrapOr(0);\r\nconst é: string = "😀" ?? "b";`;
      const { marks } = await runBare(source);
      expect(marks.map(({ start, end, label }) => [source.slice(start, end), label])).toEqual([
        ["Some<number>(Math.abs(2))", "wasted"],
        ["0", "unused"],
        ['"b"', "skipped"],
      ]);
    },
  );
});

describe("what a fallback caused", () => {
  test("logs and steps nest under it, and only wasted work is marked", async () => {
    const report = await trace(
      "load(0); Some(1).unwrapOr(None().unwrapOrElse(() => load(1))); None().unwrapOr(load(2))",
    );
    expect(shape(report.timeline)).toEqual([
      "load 0",
      { unwrapOr: [{ unwrapOrElse: ["load 1"] }] },
      { unwrapOr: ["load 2"] },
    ]);
    expect(report.logs.map(({ wasted }) => wasted)).toEqual([false, true, false]);
  });

  test("overlapping callers keep their own work, however late it finishes", async () => {
    const report = await trace(`
      const slow = async (n, ms) => { await sleep(ms); return load(n) };
      const ask = async (slot, n, ms) => { slot.unwrapOr(await slow(n, ms)); load("after") };
      Some(0).getOrInsert(sleep(10).then(() => load("then")));
      await Promise.all([ask(Some(0), 1, 600), ask(None(), 2, 300)]);`);
    expect(report.logs.map(({ text, wasted }) => [text, wasted])).toEqual([
      ["load then", true],
      ["load 2", false],
      ["load after", false],
      ["load 1", true],
      ["load after", false],
    ]);
  });

  test("a paused generator does not claim its caller's lines", async () => {
    const report = await trace(
      "function* g() { Some(1).unwrapOr(load(yield)) } const it = g(); it.next(); load(0); it.next(1); load(2)",
    );
    expect(shape(report.timeline)).toEqual([{ unwrapOr: ["load 1"] }, "load 0", "load 2"]);
  });

  test("a fake's late line is laid to the fallback that called it, and its own defaults are not traced", async () => {
    const fakes = {
      slow: "export async function slow(n?: number) { await null; console.log(n ?? 1) }",
    };
    const report = await runBare(
      `${IMPORT} import { slow } from "option-defaults/fakes/slow"; Some(1).unwrapOr(slow())`,
      fakes,
    );
    expect(shape(report.timeline)).toEqual([{ unwrapOr: ["1"] }]);
  });
});

test("a million steps are counted exactly, and 2,000 are kept", async () => {
  const report = await run(
    "for (let i = 0; i < 1e6; i++) (i % 4 ? Some(1) : None()).unwrapOr(Math.abs(i)); console.log('end')",
  );
  expect(outputOf(report)).toEqual(["end"]);
  expect(report.steps).toHaveLength(2000);
  expect(report.hiddenSteps).toBe(998_000);
  expect(summarise(report.totals)).toBe("1,000,000 fallbacks: 250,000 used, 750,000 wasted");
  expect(report.marks).toMatchObject([
    { outcome: "wasted", label: "250,000 used, 750,000 wasted" },
  ]);
});
