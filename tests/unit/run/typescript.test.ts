import { describe, expect, test } from "vitest";
import { eraseTypesQuickly } from "../../../src/compile/small-compiler.ts";
import { outputOf, plainOutput, run, runBare } from "./support.ts";

const QUICK = {
  "parameter properties before fields":
    "class A { y = 1; constructor(public x: number, private z = 3) { this.y++ } }\nclass B extends A { w = 0; constructor(readonly v: string) { super(1) } }\nconsole.log(new A(2), new B('v'))",
  "plain and const enums": "enum E { A, B = 5, C }\nconst enum F { X = 'x' }\nconsole.log(E, F.X)",
  "abstract, declared and overloaded members":
    "abstract class A { declare d: number; u?: string; abstract f(): void; g(a: 1): void; g(a: number) { return a } }\nclass B extends A { override f() {} }\nconsole.log(new B())",
  "newer type syntax":
    "const id = <const T,>(x: T) => x satisfies unknown as T\ntype A<in out T> = T extends `${infer U extends number}` ? U : [a?: 1, ...b: 2[]]\nfunction is(x: unknown): asserts x is 1 {}\nconsole.log(id<number>(1), (id<string>)('a'), <number>(<unknown>2))",
  "newer JavaScript":
    "class A { static #p = 1_000n; static has(o: object) { return #p in o } }\nconsole.log(A.has(A), /[\\p{L}--a]/v.test('b'), 2 ** 3, [3, 1].toSorted())",
  "words that are only sometimes keywords":
    "const namespace = 1, module = 2, accessor = 3, using = 4, type = 5, require = 6, declare = 7\nconsole.log(namespace, module, accessor, using, type, require, declare, 'a@b')",
  "comments and strings that read like code":
    "// this module caches\n// namespace A {\n/* enum E { A = f() } */ console.log('module x {', `namespace y {`)",
  "type arguments over several lines":
    "console.log(new Map<\n  1,\n  2\n>().size, Array.of<\n  1\n>(1))",
  "a chain over several lines":
    "const n = [1] as number[]\nconsole.log(n\n  .map((x: number) => x)\n  [0])",
};

const FULL = {
  "nested and merged namespaces":
    "namespace A.B { export const x = 1 }\nnamespace A { export function f() { return B.x } }\nimport y = A.B.x\nconsole.log(A.f(), y)",
  decorators:
    "const loud = (f: any, c: any) => function (this: any) { console.log(c.name); return f.call(this) }\nconst tag = (_: any, c: any) => console.log(c.kind)\n@tag\nclass A { @loud hi() { return 1 } }\nconsole.log(new A().hi())",
  accessor:
    "class A { accessor n = 1; static accessor m = 2 }\nconst a = new A(); a.n++; console.log(a.n, A.m, Object.keys(a))",
  using:
    "{ using a = { [Symbol.dispose]() { console.log('closed') } }; await using b = { async [Symbol.asyncDispose]() { console.log('b') } }; console.log(null ?? 'open') }",
  "a bare yield": "function* g() { console.log(yield) }\nconst it = g(); it.next(); it.next(1)",
  "an arrow after a bracketed branch":
    "const no = false, b = 1\nconsole.log(typeof (no ? (b) : (c: 1) => c), typeof (no ? (b) : c => c))",
  "an assertion between operators": "console.log(1 + 2 as number * 3)",
  "an assertion that ends a line": "function f() { return <any>\n 1 }\nconsole.log(f())",
  "an enum with a member of its own name": "enum E { E }\nconsole.log(E)",
  "computed enum members": "enum E { A = 'a', B = A, C = `c`, D = 1 << 2 }\nconsole.log(E)",
  "lines that only a type keeps apart":
    "const f = console.log\ninterface I {}\n(() => f('apart'))()",
};

describe.each([
  ["the small compiler", QUICK, true],
  ["the full compiler", FULL, false],
])("%s does what TypeScript's output does", (_, programs, quick) => {
  test.each(Object.entries(programs))("%s", async (_name, code) => {
    const report = await runBare(code);
    expect(report.failure).toBeUndefined();
    expect(outputOf(report)).toEqual(await plainOutput(code));
    expect(eraseTypesQuickly(code) !== undefined).toBe(quick);
  });
});

describe("modules", () => {
  test.each([
    'import { Some as S, type Option } from "option-defaults"; const o: Option<1> = S(1); console.log(o)',
    'import * as O from "option-defaults"; console.log(O.Some(1))',
    'console.log(Some(1))\nimport {\n  Some,\n} from "option-defaults"',
    'import "option-defaults"; import type { Option } from "option-defaults"; import { "Some" as S } from "option-defaults"; console.log(S(1))',
    'const { Some } = await import("option-defaults"); console.log(Some(1))',
    'import O = require("option-defaults"); console.log(O.Some(1))',
    'export * from "option-defaults"; export * as all from "option-defaults"; export { None as N } from "option-defaults"; export type { Option } from "option-defaults"; console.log("Some(1)")',
    "export const { a, b: [c] } = { a: 1, b: [2] }; export function f() {} export class C {} export enum E {} export interface I {} export { a as z }; export {}; console.log(`Some(${a})`)",
    "export default function named() { return 1 }\nconsole.log(`Some(${named()})`)",
    'export default class { static { console.log(this.name === "default" ? "Some(1)" : this.name) } }',
    'export default null ?? console.log("Some(1)")',
    'export = console.log("Some(1)")',
    '#!/usr/bin/env node\nconsole.log(typeof import.meta === "object" && this === undefined ? "Some(1)" : "no")',
  ])("%s", async (source) => {
    const report = await runBare(source);
    expect(report.failure).toBeUndefined();
    expect(outputOf(report)).toEqual(["Some(1)"]);
  });
});

describe("an error names its cause and the reader's line", () => {
  test.each([
    ["```ts\nconsole.log(1)\n```", /Markdown code fence/, 2],
    ["~~~\nconsole.log(1)\n~~~", /Markdown code fence/, 2],
    ["const a = ‘x’;", /curly quotes/, 2],
    ['console.log("a”);', /curly quotes/, 2],
    ["const a = 1;\nconst\u200B b = 2;", /zero-width character \(U\+200B\) after `const`/, 3],
    ["con\u200Dsole.log(1)", /zero-width/, 2],
    ["const a = 2 – 1;", /dash/, 2],
    ["let mut slot = None();", /`let mut` is Rust/, 2],
    ["None().orElse(|| Some(1));", /`\(\) => value`/, 2],
    ["None().map(|x| x + 1);", /`\(x\) => value`/, 2],
    ["fn main() {}", /`fn` is Rust/, 2],
    ["const a = None::<number>();", /`::` is Rust/, 2],
    ["if (1 &amp;&amp; 2) {}", /`&amp;` is an HTML entity/, 2],
    ["const a = 1 &lt; 2;", /`&lt;` is an HTML entity/, 2],
    ["console.log(&quot;a&quot;);", /HTML entity.*`"`/, 2],
    ["console.log（1，2）", /full-width.*`\(`/, 2],
    ["12 | const a = 1;\n13 | const b = 2;", /line number/, 2],
    ["1. let a\n2. a = 1", /line number/, 2],
    ["const a = [\n1 a,\n];", /^SyntaxError/, 3],
    ["pub struct Image {\n  path: String,\n}", /`struct` is Rust/, 2],
    ["#[derive(Debug)]", /Rust attribute/, 2],
    ["impl Image {}", /`impl` and `trait` are Rust/, 2],
    ["const v = vec![1; 3];", /`vec!` is a Rust macro/, 2],
    ["assert_eq!(1, 1);", /`assert_eq!` is a Rust macro/, 2],
    ["print(1);", /^(?![^]*Rust)[^]*console\.log/, 2],
    ["new Map().getOrInsertComputed(1, 2);", /takes a function as its second argument/, 2],
    ["for (const x of None<any>().unwrapOr(1));", /^(?![^]*not an Option)/, 2],
    ["(1 as any).map(String);", /^(?![^]*Option)/, 2],
    ['println!("{}", 1);', /console\.log/, 2],
    ["Some(1).get_or_insert_with(() => 1);", /write `getOrInsertWith`/, 2],
    ["Some(1).unwrap_or_default();", /no `unwrap_or_default`.*unwrapOr/, 2],
    ["const { take } = Some(1);\ntake();", /lost `this`/, 3],
    ["new Map().getOrInsertWith(1, () => 2);", /getOrInsertComputed/, 2],
    ["None().orElse(() => () => Some(1));", /got a function\. Call it/, 2],
    ["process.exit(1);", /no page, files or network/, 2],
    ["None.or(Some(1));", /Call it: `None\(\)\.or/, 2],
    ["const s = None;\ns.getOrInsert(1);", /`s` is not an Option.*None\(\)/, 3],
    ["document.title = 'x';", /no page.*option-defaults/, 2],
    ['import { Ok } from "option-defaults";\nOk(1);', /no export named `Ok`.*Some/, 2],
    ['import O from "option-defaults";\nO.Some(1);', /no default export/, 2],
    ['\nawait import("effect");', /`effect` cannot be imported/, 3],
    ["function f() {\n  return 1;\n", /ends too soon/, 3],
    ["const a = 1;\nconst a = 2;", /already been declared/, 3],
    ["namespace N {\n  export const a = ;\n}", /Expression expected/, 3],
    [
      "interface I {\n}\n\nnamespace N { export function f() {\n\n\n  null.x } }\nN.f();",
      /null/,
      8,
    ],
    ["const f = (): number => 1 + f();\nf();", /Endless recursion/, 2],
    ["const f = (): number => None().unwrapOrElse(f);\nf();", /Endless recursion/, 2],
    ['\nthrow "plain text";', /Uncaught 'plain text'/, 3],
    ["setTimeout(() => {\n  throw { code: 7 };\n});", /Uncaught \{ code: 7 \}/, 3],
    ["(async () => {\n  await 0;\n  None().unwrap();\n})();", /None/, 4],
    ['console.log(Promise.reject(\nnew Error("seen, not handled")));', /seen, not handled/, 3],
  ])("%j", async (code, message, line) => {
    const { state, failure } = await run(code);
    expect(failure?.message).toMatch(message);
    expect({ state, line: failure.line }).toEqual({ state: "error", line });
  });

  test("curly quotes and fences inside strings and comments are left alone", async () => {
    const report = await run('// “so”\nconsole.log("“a”", `\n~~~\n`);');
    expect(outputOf(report)).toEqual(["“a” \n~~~\n"]);
  });
});
