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
])("%j proves none", async (code) => {
  expect(await slipsOf(code)).toEqual([]);
});
