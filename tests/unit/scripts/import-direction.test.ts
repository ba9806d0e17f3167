import { readdirSync } from "node:fs";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { MAY_IMPORT } from "../../../eslint.config.js";

const eslint = new ESLint();

test.each([
  ["src/runtime/a.ts", 'import "../option/index.ts";', true],
  ["src/runtime/a.ts", 'export type { A } from "../lab/a.ts";', false],
  ["src/runtime/a.ts", 'export type A = import("../compile/a.ts").A;', false],
  ["src/compile/a.ts", 'export type { A } from "../protocol/a.ts";', true],
  ["src/runtime/a.ts", 'import "../lab/a.ts";', false],
  ["src/runtime/deep/a.ts", 'await import("../../sandbox/a.ts");', false],
  ["src/storage/a.ts", 'export * from "@/lab/a.ts";', false],
  ["src/editor/A.astro", '<script>\nimport "../lab/a.ts";\n</script>', false],
  ["src/option/a.ts", 'import "./b.ts";', true],
  ["src/option/a.ts", 'import "node:util";', false],
])("in %s, %s is allowed: %s", async (filePath, code, allowed) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  const refusal = expect.stringMatching(/import-direction|no-restricted-imports/);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : [refusal]);
});

test("every folder has a rule, and the rules allow no cycle", () => {
  const folders = Object.keys(MAY_IMPORT);
  const onDisk = readdirSync("src", { withFileTypes: true }).filter((it) => it.isDirectory());
  expect(folders.toSorted()).toEqual(onDisk.map(({ name }) => name));
  for (const [index, folder] of folders.entries())
    expect(folders.slice(index + 1), folder).toEqual(expect.arrayContaining(MAY_IMPORT[folder]));
});
