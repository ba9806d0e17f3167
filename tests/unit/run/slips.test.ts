import { expect, test } from "vitest";
import { run } from "./support.ts";

const slipsOf = async (code) =>
  (await run(code)).slips.map(({ line, label }) => `${line} ${label}`);

test.each([
  ["const s = Some(1);\nif (s) {}", ["3 always truthy"]],
  ["const f = (s) => (!s ? 0 : 1); f(None())", ["2 always truthy"]],
  ["const f = (s) => s && 1; f(None()); f(None())", ["2 always truthy"]],
  ["[None(), Some(1)].find((s) => s)", ["2 always truthy"]],
  ["const f = (a, b) => a || b; f(None(), Some(1))", ["2 always truthy"]],
  ["const o = { s: None() };\no.s ??= Some(1)", ["3 never nullish"]],
  [
    "const s = None();\ns.or(Some(1));\ns?.orElse(() => Some(1));",
    ["3 result dropped", "4 result dropped"],
  ],
  ["[Some(1)].forEach((s) => None().or(s))", ["2 result dropped"]],
  ["None().unwrapOr([]).push(1)", ["2 push is lost"]],
  ["None().unwrapOrElse(() => new Set()).add(1)", ["2 add is lost"]],
  ["const list = None().unwrapOr([]);\nif (!list.includes(1)) list.push(1);", ["2 push is lost"]],
  [
    "class C { private token: Option<string> = None();\nget() { return this.token || 1 } }\nnew C().get()",
    ["3 always truthy"],
  ],
  [
    "class C { constructor(readonly user: Option<string>) {} }\nif (new C(None()).user) {}",
    ["3 always truthy"],
  ],
  [
    "function find(id: number): Option<string> { return None() }\nconst user = find(1);\nif (!user) {}",
    ["4 always truthy"],
  ],
  [
    "const find = async (): Promise<Option<number>> => None();\nif (await find()) {}",
    ["3 always truthy"],
  ],
  [
    "function first(all: Option<number>[]) { for (const it of all) if (it) return it }\nfirst([None()])",
    ["2 always truthy"],
  ],
  [
    "interface Flags { port: Option<number> }\nconst f = ({ port }: Flags) => port ?? 80;\nf({ port: None() })",
    ["3 never nullish"],
  ],
  [
    "const cache = None();\ncache.orElse(() => Some(Math.abs(1)));\ncache.isSome();",
    ["3 result dropped"],
  ],
])("%j proves a slip", async (code, slips) => {
  expect(await slipsOf(code)).toEqual(slips);
});

test.each([
  "const f = (s) => (s ? 1 : 0); f(Some(1))",
  "const m = new Map([[1, None()]]); for (const k of [1, 2]) if (m.get(k)) {}",
  "[None()].find((s) => s.isNone()) ?? None()",
  "const s = None(); if (s.isSome()) {} const kept = s.or(s); ({ or() {} }).or(1);",
  "if (false) None().or(None());",
  "Some([]).unwrapOr([]).push(1)",
  "const shared = []; None().unwrapOr(shared).push(1)",
  "const s = None(), list = s.unwrapOr([]); list.push(1); s.insert(list)",
  "const list = None().unwrapOr([]); if (list.length) list.push(1)",
  "const set = None().unwrapOr(new Set()).add(1)",
  "const f = (s?: Option<number>) => (s ? 1 : 0); f(None())",
  "const f = (s: Option<number> | null) => s ?? Some(1); f(None())",
  "type Maybe = Option<number> | undefined; const f = (s: Maybe) => !s; f(None())",
  "const all = [None()]; if (all[0]) {} if (all.at(-1)) {} const top = all.pop(); if (top) {}",
  "const m = new Map([[1, None()]]); const s = m.get(1) ?? Some(1);",
  "class C { last?: Option<number> = None(); has() { return !!this.last } } new C().has()",
  "class C { m = new Map([[1, None()]]); get(k): Option<number> { return this.m.get(k) || Some(1) } } new C().get(1)",
  "interface Row { cell?: Option<number> } const row: Row = { cell: None() }; if (row.cell) {}",
  "const row = { cell: None() }; const f = (r?: typeof row) => (r?.cell.or(None()) ? 1 : 0); f(row)",
  "function find(id) { if (id) return None() } if (find(1)) {}",
  "const send = (ok) => (ok ? Some(1) : None()); send(false).orElse(() => send(true));",
  "const s = None(); s.orElse(() => { console.log('missing'); return None() }); s.isSome()",
  "const s = Some(1); s.orElse(() => { throw new Error('missing') }); s.isSome()",
  "const list = None().unwrapOr([]); list.push(1); console.log(list.length)",
  "const seen = None().unwrapOr(new Set()); for (const x of [1, 1]) if (!seen.has(x)) seen.add(x)",
  "class Log { add(line) { console.log(line) } } None().unwrapOr(new Log()).add(1)",
])("%j proves none", async (code) => {
  expect(await slipsOf(code)).toEqual([]);
});
