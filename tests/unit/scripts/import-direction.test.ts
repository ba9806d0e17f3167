import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

test.each([
  ["src/runtime/a.ts", 'import "../option/index.ts";', true],
  ["src/runtime/a.ts", 'export type { A } from "../lab/a.ts";', true],
  ["src/runtime/a.ts", 'import "../lab/a.ts";', false],
  ["src/runtime/deep/a.ts", 'await import("../../sandbox/a.ts");', false],
  ["src/storage/a.ts", 'export * from "@lab/a.ts";', false],
  ["src/editor/A.astro", '<script>\nimport "../lab/a.ts";\n</script>', false],
  ["src/option/a.ts", 'import "./b.ts";', true],
  ["src/option/a.ts", 'import "node:util";', false],
])("in %s, %s is allowed: %s", async (filePath, code, allowed) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  const refusal = expect.stringMatching(/import-direction|no-restricted-imports/);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : [refusal]);
});
