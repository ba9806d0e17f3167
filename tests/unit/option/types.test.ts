import { expect, test } from "vitest";
import { readLibraryDocs } from "../../../src/reference/library-docs.ts";
import { typeErrors } from "../../type-errors.ts";

test("the types accept right calls, infer their results and refuse wrong ones", () => {
  expect(typeErrors(["tests/unit/option/types.fixture.ts"])).toBe("");
});

test("every example in the library's TSDoc type-checks", () => {
  const examples = Object.fromEntries(
    readLibraryDocs().map((entry) => [`${entry.anchor}.ts`, `${entry.imports}\n${entry.example}`]),
  );
  expect(typeErrors(Object.keys(examples), examples)).toBe("");
});
