import { expect, test } from "vitest";
import { markCases } from "../../fixtures/mark-programs.ts";
import { outputOf, run, stepsOf } from "./support.ts";

const LOAD = 'const load = (n) => { console.log("load", n); return n; };\n';
const wastedIn = ({ logs }) => logs.filter(({ wasted }) => wasted).map(({ text }) => text);

test.each(markCases)("$name", async ({ code, state = "done", shows = [], ...expected }) => {
  const report = await run(code);
  expect({
    state: report.state,
    name: expected.name,
    steps: stepsOf(report),
    output: outputOf(report),
    wastedLogs: wastedIn(report),
    slips: report.slips.length,
    line: report.failure?.line,
  }).toMatchObject({ state, ...expected });
  for (const pattern of shows) expect(report.failure.message).toMatch(pattern);
});

const SETTINGS = `class Settings {
  values = new Map([["a", 0]]);
  get(key, fallback) { return this.values.get(key) ?? fallback; }
}\n`;

test.each([
  // Code, its steps, and the numbers whose loading is marked as wasted.
  [
    `${SETTINGS}const s = new Settings(); s.get("a", load(1)); s.get("b", load(2))`,
    "?? wasted, ?? used",
    "1",
  ],
  [`${SETTINGS}const v = load(1); new Settings().get("a", v)`, "?? wasted", "1"],
  [
    `${SETTINGS}const app = { s: new Settings() }; app?.s.get("a", await load(1))`,
    "?? wasted",
    "1",
  ],
  [
    `${SETTINGS}class Mine extends Settings { get(k, v) { return super.get(k, v) } } new Mine().get("a", load(1))`,
    "?? wasted",
    "1",
  ],
  [
    `${SETTINGS}class App { s = new Settings(); read(v) { return this.s.get("a", v) } } new App().read(load(1))`,
    "?? wasted",
    "1",
  ],
  [
    "class A { constructor(given, spare) { this.port = given.unwrapOr(spare) } } new A(Some(0), load(1)); new A(None(), load(2))",
    "unwrapOr wasted, unwrapOr used",
    "1",
  ],
  [
    "class A { constructor(v) { Some(0).unwrapOr(v) } } class B extends A {} class C extends A { constructor() { super(load(2)) } } new B(load(1)); new C()",
    "unwrapOr wasted, unwrapOr wasted",
    "1,2",
  ],
  [
    "class A { static pick(a, b) { return a || b } #or(v) { return 1 ?? v } run() { this.#or(load(2)) } } A.pick(1, load(1)); new A().run()",
    "|| wasted, ?? wasted",
    "1,2",
  ],
  [
    "class A { s = Some(0); get = (v) => this.s.getOrInsertWith(() => v) } new A().get(load(1))",
    "getOrInsertWith wasted",
    "1",
  ],
  [
    "const o = { async get(v) { await 0; return Some(0).unwrapOr(v) } }; await Promise.all([o.get(load(1)), o.get(load(2))])",
    "unwrapOr wasted, unwrapOr wasted",
    "1,2",
  ],
  [
    "class A { get spare() { return load(1) } run() { Some(0).unwrapOr(this.spare) } } new A().run()",
    "unwrapOr wasted",
    "1",
  ],
  ["let v; if (load) v = load(1); else v = 2; Some(0).unwrapOr(v)", "unwrapOr wasted", "1"],
  [
    "let v; for (const n of [1, 2]) { v = load(n); (n === 1 ? Some(0) : None()).unwrapOr(v) }",
    "unwrapOr wasted, unwrapOr used",
    "1",
  ],
  ["const v = load(1), wrapped = Option.fromNullable(v); Some(0).or(wrapped)", "or wasted", "1"],
  ["const v = Option.fromNullable(load(1)); Some(0).orElse(() => v)", "orElse wasted", "1"],
  // The value is of use after all.
  [
    `${SETTINGS}class Loud extends Settings { get(k, v) { console.log(v); return super.get(k, v) } } new Loud().get("a", load(1))`,
    "?? skipped",
    "",
  ],
  [
    `${SETTINGS}const v = load(1); new Settings().get("a", v); new Map().get(0, v)`,
    "?? skipped",
    "",
  ],
  [
    `${SETTINGS}const s = new Settings(), old = s.get; s.get = function (...all) { return old.apply(this, all) + all[1] }; s.get("a", load(1))`,
    "?? skipped",
    "",
  ],
  [
    "class A { constructor(private spare) { Some(0).unwrapOr(spare) } } console.log(new A(load(1)))",
    "unwrapOr unused",
    "",
  ],
  [
    "class A { get(v) { this.last = v; return Some(0).unwrapOr(v) } } new A().get(load(1))",
    "unwrapOr unused",
    "",
  ],
  [
    "let v; const fill = () => { v = load(1); return 0 }; console.log(fill() + v); Some(0).unwrapOr(v)",
    "unwrapOr unused",
    "",
  ],
  ["const v = load(1), copy = v; Some(0).unwrapOr(v); console.log(copy)", "unwrapOr unused", ""],
  ["let v; v = load(1); v += 1; Some(0).unwrapOr(v)", "unwrapOr unused", ""],
  [
    "let best = None(); for (const n of [1, 2]) best = best.or(Some(n)); Some(0).or(best)",
    "or used, or unused, or unused",
    "",
  ],
  // No work, or not followed.
  [
    "Some(0).unwrapOr(new Map()); Some(0).unwrapOr(new Map<string, number>([['a', 1]]))",
    "unwrapOr unused, unwrapOr unused",
    "",
  ],
  [
    "class A { n = 1; get spare() { return this.n } run() { Some(0).unwrapOr(this.spare) } } new A().run()",
    "unwrapOr unused",
    "",
  ],
  [
    "class A { spare = load(1); run() { Some(0).unwrapOr(this.spare) } } new A().run()",
    "unwrapOr unused",
    "",
  ],
])("%s", async (code, steps, wasted) => {
  const report = await run(LOAD + code);
  expect(report.failure).toBeUndefined();
  const numbers = wastedIn(report).map((line) => line.slice(5));
  expect([stepsOf(report).join(", "), numbers.join()]).toEqual([steps, wasted]);
});
