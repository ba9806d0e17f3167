import { expect, test } from "vitest";
import { Patches } from "../../../src/build/patches.ts";

const patchOn = (file, pattern) => new Patches([{ file, replacements: [[pattern, "Changed"]] }]);

test("a patch changes its own file and no other", () => {
  const patches = patchOn("LICENSE", /MIT/);
  expect(patches.load("README.md")).toBeUndefined();
  expect(patches.load("LICENSE")).toMatch(/^Changed License/);
  expect(() => patches.assertAllApplied()).not.toThrow();
});

test("a patch whose text or file has gone fails by name", () => {
  expect(() => patchOn("LICENSE", /Apache/).load("LICENSE")).toThrow(/LICENSE no longer matches/);
  expect(() => patchOn("moved.js", /a/).assertAllApplied()).toThrow("has no moved.js");
});
