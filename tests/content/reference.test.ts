import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runAtBuild } from "../../src/course/index.ts";
import { Option } from "../../src/option/index.ts";
import { readLibraryDocs } from "../../src/reference/library-docs.ts";
import { fillsSlot, isLazy, methodsOn } from "../../src/protocol/methods.ts";

const entries = readLibraryDocs();

async function printedBy(source: string) {
  const { logs, failure } = await runAtBuild(source);
  expect(failure).toBeUndefined();
  return logs.map(({ text }) => text);
}

test("every method is documented, at an anchor of its own", () => {
  const methods = Object.getOwnPropertyNames(Option.prototype).filter((m) => m !== "constructor");
  const all = [...methods, "Some", "None", "fromNullable", "[Symbol.iterator]"];
  expect(entries.map(({ name }) => name).sort()).toEqual(all.sort());
  expect(new Set(entries.map(({ anchor }) => anchor)).size).toBe(all.length);
});

test.each(methodsOn("option"))("the docs and the trace agree about %s", (method) => {
  const { evaluation, changes } = entries.find(({ name }) => name === method)!;
  expect(evaluation).toBe(isLazy(method) ? "lazy" : "eager");
  expect(changes !== undefined).toBe(fillsSlot(method));
});

test.each(entries)("the example of $name prints what its comments say", async (entry) => {
  expect(entry.claimedOutput).not.toEqual([]);
  expect(await printedBy(`${entry.imports}\n${entry.example}`)).toEqual(entry.claimedOutput);
});

test.each([
  ["first-available", ["3000"]],
  ["on-first-use", ["0 1 1"]],
  ["async-once", ["failed", "token-2 token-2"]],
  ["plain-javascript", ["0 loaded"]],
])("the cheat sheet's recipe %s works", async (name, output) => {
  const source = readFileSync(`content/pages/cheat-sheet/recipes/${name}.ts`, "utf8");
  expect(await printedBy(source)).toEqual(output);
});
