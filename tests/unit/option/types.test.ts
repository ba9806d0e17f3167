import ts from "typescript";
import { expect, test } from "vitest";
import { readLibraryDocs } from "../../../src/reference/library-docs.ts";

/** What strict TypeScript says of these files. `inMemory` holds those that are not on disk. */
function typeErrors(files: string[], inMemory: Record<string, string> = {}) {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    paths: { "option-defaults": [`${process.cwd()}/src/option/index.ts`] },
    allowImportingTsExtensions: true,
    noEmit: true,
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => inMemory[path] ?? ts.sys.readFile(path);
  const program = ts.createProgram(files, options, host);
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
}

test("the types accept right calls, infer their results and refuse wrong ones", () => {
  expect(typeErrors(["tests/unit/option/types.fixture.ts"])).toBe("");
});

test("every example in the library's TSDoc type-checks", () => {
  const examples = Object.fromEntries(
    readLibraryDocs().map((entry) => [`${entry.anchor}.ts`, `${entry.imports}\n${entry.example}`]),
  );
  expect(typeErrors(Object.keys(examples), examples)).toBe("");
});
