import { expect, test } from "vitest";
import { importEdit } from "../../../src/editor/import-edit.ts";
import { withReplacements } from "../../../src/report/lazy-offers.ts";

const FROM = 'from "option-defaults";';

test.each([
  ["a;", `import { None } ${FROM}\na;`],
  [`import { Some } ${FROM}`, `import { None, Some } ${FROM}`],
  [`import {} ${FROM}`, `import { None } ${FROM}`],
  [`import { None as No } ${FROM}`, `import { None, None as No } ${FROM}`],
  [`import {\n  Some, // one\n} ${FROM}`, `import { None,\n  Some, // one\n} ${FROM}`],
])("None is imported into %j", (code, expected) => {
  expect(withReplacements(code, [importEdit(code, "None")])).toBe(expected);
});

test.each([`import { Some, None } ${FROM}`, "function None() {}"])(
  "%j has None already",
  (code) => {
    expect(importEdit(code, "None")).toBeUndefined();
  },
);
