import { globSync, readFileSync } from "node:fs";
import { parse } from "acorn";
import { analyze } from "eslint-scope";
import whole from "typescript";
import { expect, test } from "vitest";
import { bundleTypeScript, declarations } from "../../../src/build/typescript-bundle.ts";
import { eraseTypesFully } from "../../../src/compile/full-compiler.ts";
import { readerCases, sourceOf } from "../../fixtures/reader-programs.ts";

const code = await bundleTypeScript();
const trimmed = new Function(
  code.replace(/export\s*\{([^}]*)\};?\s*$/, (_, names) => {
    return `return {${names.replace(/([\w$]+) as (\w+)/g, "$2: $1")}}`;
  }),
)();

const read = (path) => readFileSync(path, "utf8");
const RARE_SYNTAX = `namespace A.B { export const x = 1 }
import y = A.B.x;
enum E { A = "a", B = A, C = 1 << 2 }
const tag = (_: unknown, context: DecoratorContext) => console.log(context.kind);
@tag class Shop { @tag accessor open = y; static #count = 0; constructor(private name: string) {} }
{ using a = { [Symbol.dispose]() {} }; await using b = { async [Symbol.asyncDispose]() {} }; }
const unused: number = "text";
new Shop(1).missing;`;

test("trimming leaves no name undefined", () => {
  const tree = parse(code, { ecmaVersion: "latest", sourceType: "module", ranges: true });
  const { through } = analyze(tree, { ecmaVersion: 2026, sourceType: "module" }).globalScope;
  const free = new Set(through.map(({ identifier }) => identifier.name));
  // TypeScript asks for `require` only inside a test for Node.
  expect([...free].filter((name) => !(name in globalThis))).toEqual(["require"]);
});

test("the trimmed TypeScript that browsers get writes what the whole one does", () => {
  const outcome = (ts, source) => {
    try {
      return eraseTypesFully(ts, source).code;
    } catch (error) {
      return error.message;
    }
  };
  const typed = readerCases.map(sourceOf).filter((source) => source.length < 5000);
  for (const source of [RARE_SYNTAX, ...typed, ...globSync("src/option/*.ts").map(read)])
    expect(outcome(trimmed, source)).toBe(outcome(whole, source));
});

test("and gives an editor the same errors, hovers, completions and signatures", () => {
  const files = declarations(["lib.es2024.d.ts"]);
  for (const path of globSync("src/option/*.ts")) files[`/${path}`] = read(path);
  const lessons = globSync("content/chapters/*/examples/*.ts").sort();
  const sources = [RARE_SYNTAX, ...lessons.filter((_, index) => index % 12 === 0).map(read)];
  const labs = sources.map((source, index) => ((files[`/${index}.ts`] = source), `/${index}.ts`));

  function answersOf(ts) {
    const service = ts.createLanguageService({
      getCompilationSettings: () => ({
        target: ts.ScriptTarget.ESNext,
        moduleDetection: ts.ModuleDetectionKind.Force,
        allowImportingTsExtensions: true,
        paths: { "option-defaults": ["/src/option/index.ts"] },
      }),
      getScriptFileNames: () => labs,
      getScriptVersion: () => "1",
      getScriptSnapshot: (name) => files[name] && whole.ScriptSnapshot.fromString(files[name]),
      getCurrentDirectory: () => "/",
      getDefaultLibFileName: () => "lib.es2024.d.ts",
      fileExists: (name) => name in files,
      readFile: (name) => files[name],
    });
    return labs.map((lab) => ({
      errors: [...service.getSyntacticDiagnostics(lab), ...service.getSemanticDiagnostics(lab)].map(
        ({ start, messageText }) => [start, ts.flattenDiagnosticMessageText(messageText, " ")],
      ),
      help: [...files[lab].matchAll(/(?<=[.(])/g)].map(({ index }) => {
        const names = service.getCompletionsAtPosition(lab, index)?.entries.map(({ name }) => name);
        return JSON.stringify([
          names,
          names?.[0] && service.getCompletionEntryDetails(lab, index, names[0]),
          service.getQuickInfoAtPosition(lab, index),
          service.getSignatureHelpItems(lab, index),
        ]);
      }),
    }));
  }

  const answers = answersOf(trimmed);
  expect(JSON.stringify(answers[0].errors)).toContain("not assignable to type 'number'");
  expect(answers).toEqual(answersOf(whole));
});
