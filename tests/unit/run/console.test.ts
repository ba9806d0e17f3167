import { expect, test } from "vitest";
import { outputOf, plainOutput, run } from "./support.ts";

test.each([
  "console.log('%s has %d, %i, %f, %j, %o, %O%c and %%', 'a', 1.5, 2.7, '3.5', { a: 1 }, 1, { b: 2 }, 'css', 'more'); console.log('%s', 1n, '%d'); console.log(); console.log('%%')",
  "console.log(new Map([[{ a: 1 }, new Set([1n, Symbol('s')])]]), new WeakMap().constructor, -0, [1, , 3], new Date(0), /a/g, new Uint8Array(2))",
  "class A { x = 1; #y = 2; get z() { return 3 } }\nconsole.log(new A(), A, function f() {}, async () => {}, Object.create(null))",
  "console.log({ get a() { throw 1 }, set b(v) {}, c: { d: { e: { f: 1 } } } })",
  "const a: any = { list: [] }; a.list.push(a); a.option = Some(a); console.log(a, Some(Some('x')), [None()])",
  "console.log(Array.from({ length: 150 }, (_, i) => i))",
  "const p = Promise.reject(3); p.catch(() => {}); let go; const late = new Promise((r) => (go = r));\nconsole.log(Promise.resolve(1), p, late, Some(Promise.resolve({ a: Promise.resolve('b') }))); go(1)",
  "console.group('a'); console.warn('b\\nc'); console.group(); console.error({ d: 1 }); console.groupEnd(); console.groupEnd(); console.groupEnd(); console.info('e')",
  "console.count(); console.count('a'); console.count(); console.countReset(); console.count(); console.assert(true, 'no'); console.assert(false, 'n is %d', 1); console.assert(0)",
  "console.table([{ a: 1, b: 'x' }, { a: Some(2), c: [1] }, 5]); console.table({ r: [1, 2], 漢: [3] }); console.table([{ a: 1, b: 2 }], ['b']); console.table(new Map([['k', 1]])); console.table(new Set('a')); console.table(1)",
  "console.dir({ a: { b: { c: { d: 1 } } } }, { depth: 0 })",
  "const list = [1]; console.log(list); list.push(2)",
])("prints as Node does: %s", async (code) => {
  const report = await run(code);
  expect(report.failure).toBeUndefined();
  expect(outputOf(report)).toEqual(await plainOutput(code));
});

test("an error prints with the reader's line, its fields and its cause", async () => {
  const report = await run(
    'class Late extends Error { name = "Late"; code = 7 }\nconsole.log(new Late("slow", { cause: new RangeError("why") }));',
  );
  expect(outputOf(report)).toEqual([
    "Late: slow\n    at line 3 {\n  code: 7,\n  [cause]: RangeError: why\n      at line 3\n}",
  ]);
});

test("warnings and errors keep their level, and time prints a duration", async () => {
  const { logs } = await run(
    'console.warn("w"); console.error("e"); console.time("t"); console.timeEnd("t")',
  );
  expect(logs).toMatchObject([
    { level: "warn" },
    { level: "error" },
    { level: "log", text: expect.stringMatching(/^t: [\d.]+m?s$/) },
  ]);
});

test("a huge value is cut and marked, and its neighbours are kept", async () => {
  const [line] = outputOf(await run('console.log("x".repeat(5e7), "tail")'));
  expect(line).toBe(`${"x".repeat(10_000)}… (cut: 49,990,000 more characters) tail`);
});

test("lines past the limit are counted exactly, even if the program then hangs", async () => {
  const report = await run("for (let i = 0; i < 5000; i++) console.log(i);\nwhile (true) {}");
  expect(report).toMatchObject({
    state: "stopped",
    hiddenLogs: 3000,
    failure: { cause: "busy", line: 3 },
  });
  expect(report.logs).toHaveLength(2000);
});
