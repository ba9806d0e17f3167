import { expect, test } from "vitest";
import { changedRows } from "../../../src/editor/overlay/changes.ts";

test("new and rewritten lines count as changed, but not those only indented or left blank", () => {
  const before = "gone();\na();\nb();\nc(1);";
  const after = "a();\n\nif (x) {\n  b();\n}\nc(2);";
  expect(changedRows(before, after)).toEqual([2, 4, 5]);
});
