import { expect, test } from "vitest";
import { changedRows } from "../../../src/editor/overlay/changes.ts";

test("new and rewritten lines count as changed, but not those only indented or left blank", () => {
  const before = "gone();\na();\nb();\nc(1);";
  const after = "a();\n\nif (x) {\n  b();\n}\nc(2);";
  expect(changedRows(before, after)).toEqual([2, 4, 5]);
});

test("two lines that change places are both marked, but not the many that one line passes", () => {
  expect(changedRows("a\nb\nc\nd", "a\nc\nb\nd")).toEqual([1, 2]);
  expect(changedRows("a\nb\nc\nd", "d\na\nb\nc")).toEqual([0]);
});
