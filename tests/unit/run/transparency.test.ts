import * as fc from "fast-check";
import { expect, test } from "vitest";
import { METHODS } from "../../../src/protocol/methods.ts";
import { programs } from "./generated-programs.ts";
import { outputOf, plainOutput, run, stepsOf } from "./support.ts";

test("generated programs print the same traced as when TypeScript compiles them", async () => {
  const fates = new Set();
  const methods = new Set();
  const sameOutput = fc.asyncProperty(programs, async (program) => {
    const report = await run(program);
    expect(report.failure).toBeUndefined();
    expect(outputOf(report)).toEqual(await plainOutput(program));
    for (const { fate, method } of report.steps) {
      fates.add(fate);
      methods.add(method);
    }
  });
  await fc.assert(sameOutput, { seed: 20_261_220, numRuns: 80, endOnFailure: true });

  // The programs are only evidence if they were traced, and in every way there is.
  expect([...fates]).toEqual(
    expect.arrayContaining(["used", "wasted", "unused", "skipped", "threw"]),
  );
  expect(methods.size).toBe(METHODS.length);
});

test("both compilers give a generated program the same trace", async () => {
  const sameSteps = fc.asyncProperty(programs, async (program) => {
    const [small, full] = await Promise.all([run(program), run(`${program}\nnamespace Full {}`)]);
    expect(stepsOf(small)).toEqual(stepsOf(full));
  });
  await fc.assert(sameSteps, { seed: 7, numRuns: 20, endOnFailure: true });
});

test.each([
  [
    "a missing method's message",
    "const q: any = { r: () => ({}) };\nfor (const f of [() => q.or(1), () => q.r().or(1), () => q['x' + 1](2)]) try { f() } catch (e: any) { console.log(e.message.endsWith('is not a function'), e.message.includes('probe')) }\ntry { q.r().or(1) } catch (e: any) { console.log(e.message) }",
  ],
  [
    "a value's own printing code",
    "const v = { get x() { console.log('x'); return 1 }, get [Symbol.toStringTag]() { console.log('tag'); return 'T' }, toString() { console.log('s'); return '' }, [Symbol.for('nodejs.util.inspect.custom')]() { console.log('i') } };\nNone().getOrInsert(v); Some(v).or(Some(v)); console.log('end')",
  ],
  [
    "a subclass that overrides a method",
    "class Mine extends Map { getOrInsert(k: any) { return 'mine ' + k } }\nconsole.log(new Mine().getOrInsert(1, 2))",
  ],
  [
    "super, private names and static blocks",
    "class A { get p(): any { console.log('get'); return null } set p(v) { console.log('set', v) } }\nclass B extends A { static #n?: number; static { B.#n ??= 4; console.log(B.#n) } f() { return super.p ??= 3 } }\nconsole.log(new B().f())",
  ],
  [
    "arguments, new.target and labels",
    "function F(this: any, x?: number) { outer: for (;;) for (;;) { console.log(x ?? arguments.length, Some(1).unwrapOr(new.target as any)); break outer } }\nnew (F as any)(undefined, 2)",
  ],
  [
    "keywords touching brackets",
    "function f(s: any) { return(s).unwrapOr(typeof(s??1)) }\nfor(const x of[f(None())])console.log(x)",
  ],
  [
    "a name that the probes would use",
    "const $probe = 1, $probef = 2; console.log(None().unwrapOr($probe + $probef))",
  ],
  [
    "async generators and for await",
    "async function* g() { yield None().unwrapOr(await 1); yield Some(2).unwrapOr(yield 3) }\nfor await (const x of g()) console.log(x ?? 0)",
  ],
  [
    "the messages that quote a followed value or a step's result",
    "const make = (): any => ({}), s: any = None(), o: any = { s }; const v = make(); Some(1).unwrapOr(v);\nfor (const f of [() => v(), () => v.a.b(), () => v.go(), () => new v(), () => s.unwrapOrElse(make)(s.unwrapOrElse(make)), () => o?.s.unwrapOr(1).x(), () => o?.no().or(1)]) try { f() } catch (e: any) { console.log(e.message) }",
  ],
  [
    "a followed variable that is read before it is set",
    "try { console.log(v) } catch (e: any) { console.log(e.message) }\nconst v = Math.abs(1); Some(1).unwrapOr(v)",
  ],
  [
    "functions that share a name with a var or a parameter",
    "function f(h: any) { console.log(typeof g, h.name); var g: any = 1; function g() {} function h() {} return g ?? 2 }\nconsole.log(f(1))",
  ],
  [
    "the length, names and order of defaults",
    "function f(a: any, b = console.log('b'), c = class {}, { d = function () {} }: any = {}) { return [c.name, d.name] }\nfunction* g(a: any, b = console.log('g')) {} const e = (x = 1) => {}; g(1);\nconsole.log(f(1), f.length, g.length, e(), e.length); try { throw {} } catch ({ m = 'none' }: any) { console.log(m) }\nclass P { set v(x = 4) { console.log(x) } constructor(public p = 3) {} } new P().v = undefined",
  ],
  [
    "what is and is not a constructor",
    "for (const f of [Option.prototype.or, Map.prototype.getOrInsert, Promise.prototype.then, console.group, AbortSignal.timeout] as any[]) try { Reflect.construct(Object, [], f); console.log('made') } catch { console.log('prototype' in f) }",
  ],
  [
    "a logged rejection that is caught, however it is awaited",
    "const bad = () => { const p = Promise.reject(1); console.log(typeof [p]); console.log(p); return p };\nfor (const wait of [async () => { for await (const _ of [bad()]); }, async () => bad(), async (p = bad()) => { for await (const _ of []); await p }, async () => { await (async function* () { yield bad() })().next() }, () => Promise.all([bad()])]) try { await wait() } catch { console.log('caught') }\nconsole.log(bad().catch(() => {}).constructor === Promise)",
  ],
  [
    "methods, constructors and generators whose arguments are followed",
    "const id = (n: any) => n;\nclass A { constructor(public a: any, b = 0) { Some(1).unwrapOr(b) } get(v: any) { return Some(1).unwrapOr(v) } *each(v: any, w = 2) { yield v ?? w; yield 0 ?? v } #own(v: any) { return 1 ?? v } own() { return this.#own(id(1)) } }\nclass B extends A { constructor() { super(id(1), id(2)) } get(v: any) { return super.get(id(v)) } } class C extends A {}\nconst b: any = new B(), gone: any = undefined; let x: any\nx = id(3)\nconsole.log(b.get(x), [...b.each(id(4))], b.own(), gone?.a.get(id(1)), b?.get(id(1)), new C(id(5), id(6)), new Map([[1, 2]]).get(id(1)), A.length, b.each.length)\nfor (const f of [() => gone.get(id(1)), () => b.a.get(id(1)), () => b?.no.get(id(1))]) try { f() } catch (e: any) { console.log(e.message) }",
  ],
  [
    "the methods' own names",
    "console.log(Option.prototype.or.name, Option.prototype.mapOr.length, Object.keys(Option.prototype), Some.name)",
  ],
])("tracing leaves alone %s", async (_, code) => {
  const report = await run(code);
  expect(report.failure).toBeUndefined();
  expect(outputOf(report)).toEqual(await plainOutput(code));
});

test.each([
  "Array.prototype[Symbol.iterator]",
  "Object.getPrototypeOf([].values()).next",
  ...["map", "push", "filter", "join", "at"].map((name) => `Array.prototype.${name}`),
  ...["Map.prototype.get", "Map.prototype.set", "WeakMap.prototype.get", "WeakSet.prototype.has"],
  ...["String.prototype.startsWith", "Function.prototype.call", "Object.keys", "Object.is"],
  ...["Reflect.apply", "JSON.stringify", "Math.max"],
])("a program may replace %s, which the runtime then never calls", async (builtIn) => {
  const report = await run(`${builtIn} = () => { throw new Error("replaced") };
const load = (n) => { console.log("load", [n]); return n }, early = load(1), o = {};
function pick(a, b, { c = 3 } = {}) { return a ?? b }
Some(1).mapOr(early, String); pick(1, load(2)); o.p ??= new Map().getOrInsertComputed("k", () => 4);
await new Promise((done) => setTimeout(done, 1, 5));
for (let i = 0; i < 2100; i++) o?.p && Some(1).unwrapOr(o.f?.());
console.log(o);`);
  expect(report.failure).toBeUndefined();
  expect(outputOf(report)).toEqual(["load [ 1 ]", "load [ 2 ]", "{ p: 4 }"]);
  expect(report.totals).toMatchObject({ wasted: 2, used: 4, unused: 2100 });
});

test("a rejection that nobody handles still ends the run at once, although the trace looked at it", async () => {
  const report = await run(
    'None().getOrInsert(Promise.reject(new Error("no")));\nsetTimeout(() => console.log("late"), 500);',
  );
  expect([outputOf(report), report.failure]).toMatchObject([[], { message: "Error: no", line: 2 }]);
});

test.each([
  "memo.getOrInsertComputed(n, () => f(n - 1) + 1)",
  "None().getOrInsertWith(() => f(n - 1) + 1)",
  "(memo[n] ??= f(n - 1) + 1)",
  "((below = f(n - 1)) => below + 1)()",
])("recursion that is too deep for the probes runs again without them: %s", async (recursion) => {
  // The size of the stack depends on the machine, so the program finds the depth for itself.
  const report = await run(`let memo, deepest = 0;
const f = (n) => n && ${recursion};
try { for (let n = 1000; ; n += n >> 3) { memo = new Map(); deepest = f(n) } } catch {}
console.log(deepest);`);
  expect([report.state, report.untraced, report.steps.length]).toEqual(["done", true, 0]);
  expect(Number(outputOf(report)[0])).toBeGreaterThan(1000);
});

test("a WeakMap refuses a key before it calls back", async () => {
  const report = await run('new WeakMap().getOrInsertComputed(1, () => console.log("called"))');
  expect([outputOf(report), report.failure.message]).toEqual([
    [],
    expect.stringMatching(/^TypeError/),
  ]);
});
