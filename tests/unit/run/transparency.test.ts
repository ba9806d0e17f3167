import * as fc from "fast-check";
import { expect, test } from "vitest";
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
  expect(methods.size).toBe(13);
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
    "the methods' own names",
    "console.log(Option.prototype.or.name, Option.prototype.mapOr.length, Object.keys(Option.prototype), Some.name)",
  ],
])("tracing leaves alone %s", async (_, code) => {
  const report = await run(code);
  expect(report.failure).toBeUndefined();
  expect(outputOf(report)).toEqual(await plainOutput(code));
});
