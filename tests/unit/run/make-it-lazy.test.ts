import * as fc from "fast-check";
import { expect, test } from "vitest";
import { alsoChanged } from "../../../src/report/also-changed.ts";
import { withReplacements } from "../../../src/report/lazy-offers.ts";
import { rewriteCases } from "../../fixtures/mark-programs.ts";
import { IMPORT } from "../../fixtures/reader-programs.ts";
import { typeErrors } from "../../type-errors.ts";
import { outputOf, runBare } from "./support.ts";

const START = `${IMPORT}
const load = <T,>(n: T) => { console.log("load", n); return n; }, full = Some<any>(0);
`;

async function pressing(source, before, offer) {
  const text = withReplacements(source, offer.replacements);
  const after = await runBare(text);
  return { text, after, changes: alsoChanged(before, after, offer) };
}

/** Runs a program, and presses its first "Make it lazy" if it has one. */
async function madeLazy(source) {
  const before = await runBare(source);
  const [offer] = before.lazyOffers;
  return { before, ...(offer && (await pressing(source, before, offer))) };
}

test.each(rewriteCases)("$name", async ({ code, offered, orSays, keeps, after: lines }) => {
  const { before, text, after, changes } = await madeLazy(`${IMPORT}\n${code}`);
  if (!after) return expect([offered, before.handFixes.length]).toEqual([undefined, 1]);
  if (keeps) expect(text).toMatch(keeps);
  expect(changes !== undefined).toBe(orSays === true);
  if (lines && !orSays) expect(outputOf(after)).toEqual(lines);
});

const REWRITES = [
  [
    "const v = load(1) as number;\nfull.unwrapOr(v);",
    "full.unwrapOrElse(() => load(1) as number);",
  ],
  [
    "const o = { n: 1 };\nload(o.n);\nfull.unwrapOr(load(o.n));",
    "const o = { n: 1 };\nload(o.n);\nfull.unwrapOrElse(() => load(o.n));",
  ],
  [
    "// Slow.\nconst v = load(1); // Really.\nconsole.log(full.unwrapOr(v));",
    "console.log(full.unwrapOrElse(() => {\n  // Slow.\n  const v = load(1); // Really.\n  return v;\n}));",
  ],
  [
    "{\n  const v: any = load(1);\n  full.orElse(() => Some(v));\n}",
    "{\n  full.orElse(() => {\n    const v: any = load(1);\n    return Some(v);\n  });\n}",
  ],
  [
    "const v = load(/* ms */ 1);\nfull.or(Option.fromNullable(v));",
    "full.orElse(() => Option.fromNullable(load(/* ms */ 1)));",
  ],
  [
    "class A {\n  s = Some(0);\n  scan() { return load(1); }\n  get() {\n    const v = this.scan();\n    return this.s.getOrInsert(v);\n  }\n}\nnew A().get();",
    "class A {\n  s = Some(0);\n  scan() { return load(1); }\n  get() {\n    return this.s.getOrInsertWith(() => this.scan());\n  }\n}\nnew A().get();",
  ],
  [
    "const m = new Map([[1, 1]]), key = 1;\nconst v = load(key);\nm.getOrInsert(key, v);",
    "const m = new Map([[1, 1]]), key = 1;\nm.getOrInsertComputed(key, () => load(key));",
  ],
  [
    "for (let i = 0; i < 2; i++) full.unwrapOr(load(i));",
    "for (let i = 0; i < 2; i++) full.unwrapOrElse(() => load(i));",
  ],
  [
    "function f(path?: string) { if (path) full.unwrapOr(load(path.length)); }\nf('a');",
    "function f(path?: string) { if (path) full.unwrapOrElse(() => load(path.length)); }\nf('a');",
  ],
  [
    "const fail = () => { load(1); throw new Error('no'); };\nconsole.log(full.unwrapOr(fail()));",
    "const fail = () => { load(1); throw new Error('no'); };\nconsole.log(full.unwrapOrElse(() => fail()));",
  ],
];

test.each(REWRITES)("rewrites %j, and changes nothing else", async (code, expected) => {
  const { text, after, changes } = await madeLazy(START + code);
  expect(text).toBe(START + expected);
  expect([after.state, after.totals.wasted, changes]).toEqual(["done", 0, undefined]);
});

test("none of those rewrites has a type error", () => {
  const files = Object.fromEntries(
    REWRITES.map(([, code], index) => [`/rewrite-${index}.ts`, START + code]),
  );
  expect(typeErrors(Object.keys(files), files)).toBe("");
});

test.each([
  ["awaits", "full.unwrapOr(await load(1));"],
  ["awaits", "full.unwrapOr(await Promise.reject(new Error('no')));"],
  ["argument", "class A { get(v) { return full.unwrapOr(v); } }\nnew A().get(load(1));"],
  ["makes-callback", "full.unwrapOrElse((load(1), () => 2));"],
  ["uses-receiver", "full.unwrapOr(load(full.isSome()));"],
  ["fed", "const text = load('a');\nfull.unwrapOr(text.trim());"],
  ["fed", "const text = load('a');\nconst v = load(text);\nfull.unwrapOr(v);"],
  ["fed", "const v = load(1);\nfull.unwrapOr([1].map(() => v));"],
  ["assigns", "let n: number;\nfull.unwrapOr((n = load(1)));"],
  [
    "narrowed",
    "export let path = load<string | null>('a');\nif (path) full.unwrapOr(load(path.length));",
  ],
  ["early", "const n = 1\nconst v = load(1);\n(full).unwrapOr(v)"],
  ["unusual", "full.mapOr(load(1), load(String));"],
  [
    "narrowed",
    "const o: { path?: string } = { path: 'a' };\nif (o.path) full.unwrapOr(load(o.path.length));",
  ],
  [
    "narrowed",
    "class A { path?: string = 'a'; f() { if (this.path === undefined) return; full.unwrapOr(load(this.path.length)); } }\nnew A().f();",
  ],
  [
    "narrowed",
    "let path: string | undefined = 'a';\nfull.unwrapOr(load(path.length));\npath = undefined;",
  ],
  [
    "narrowed",
    "const o: { path?: string } = {};\no.path = 'a';\nfull.unwrapOr(load(o.path.length));",
  ],
  [
    "narrowed",
    "const e: { s: { kind: 'a'; a: 1 } | { kind: 'b' } } = JSON.parse('{\"s\":{\"kind\":\"a\"}}');\nswitch (e.s.kind) { case 'a': full.unwrapOr(load(e.s.a)); }",
  ],
  ["early", "let v;\nv = load(1);\nfull.unwrapOr(v);"],
  ["early", "const v = load(1);\nconsole.log(0 ?? v);"],
  ["early", "const v = load(1);\nconsole.log('between');\nfull.unwrapOr(v);"],
  ["early", "const q = [1, 2];\nconst v = q.pop();\nconst left = q.length;\nfull.unwrapOr(v);"],
  ["early", "const q = [1, 2];\nconst v = q.pop();\nconsole.log(`${q}`, full.unwrapOr(v));"],
  ["early", "let n = 0;\nconst next = () => n++;\nconst v = next();\nSome(n).unwrapOr(v);"],
  ["early", "const s = None(), fill = () => load(s.insert(1));\nconst v = fill();\ns.unwrapOr(v);"],
  [
    "early",
    "class A { s = None(); fill() { return this.s.insert(1); } get() {\nconst v = this.fill();\nreturn this.s.unwrapOr(v);\n} }\nnew A().get();",
  ],
  ["early", "const v = load(1);\ntry { full.unwrapOr(v); } catch {}"],
  ["early", "const v = load(1);\nlet copy: typeof v;\nfull.unwrapOr(v);"],
])("names the hindrance %s, and makes no offer, for %j", async (kind, code) => {
  const { lazyOffers, handFixes } = await runBare(START + code);
  expect([lazyOffers, handFixes.map(({ hindrance }) => hindrance.kind)]).toEqual([[], [kind]]);
});

test("only the error that ended the run is said to have, and only if it was needless", async () => {
  const outcomes = async (code) =>
    (
      await runBare(`${START}const fail = () => { throw new Error("no"); };\n${code}`)
    ).lazyOffers.map(({ outcome }) => outcome);
  expect(await outcomes("full.unwrapOr(fail());")).toEqual(["ended-run"]);
  expect(await outcomes("try { full.unwrapOr(fail()); } catch {}\nfail();")).toEqual(["threw"]);
  expect(await outcomes("None().unwrapOr(fail());")).toEqual([]);
});

test.each([
  [
    "let n = 0;\nfull.unwrapOr(load(++n));\nconsole.log('a');\nconsole.log(n);\nconsole.log('z');",
    { before: { lines: ["1"] }, after: { lines: ["0"] } },
  ],
  [
    "let made;\nconst make = () => (made = []);\nfull.unwrapOr(make());\nmade.length;",
    { before: { error: undefined }, after: { error: expect.stringMatching(/^TypeError/) } },
  ],
])("shows what else differs after %j", async (code, changes) => {
  expect((await madeLazy(START + code)).changes).toMatchObject(changes);
});

test("a wasted line that reads the same as a needed one is no difference", async () => {
  const { after, changes } = await madeLazy(
    `${START}for (const s of [full, None(), full]) s.unwrapOr(load(1));`,
  );
  expect([outputOf(after), changes]).toEqual([["load 1"], undefined]);
});

test("in generated programs with shared state, a rewrite keeps all other output or is flagged", async () => {
  const work = fc.constantFrom("pure()", "pure()", "take()", "count()", "store.read()", "refill()");
  const receiver = fc.constantFrom(
    "Some(0)",
    "kept",
    "store.slot",
    "Some(calls)",
    "Some(take())",
    "None()",
  );
  const between = fc.constantFrom(
    "",
    "",
    "const seen = 1;",
    "const seen = queue.length;",
    "const seen = store.reads;",
    "const seen = take();",
  );
  const block = fc.oneof(
    fc.tuple(receiver, work).map(([r, w]) => `say(${r}.unwrapOr(${w}));`),
    fc
      .tuple(receiver, work, between)
      .map(
        ([r, w, b]) =>
          `{\nconst early = ${w};\n${b}\nsay(${r}.unwrapOr(early)${b && ", seen"});\n}`,
      ),
    fc.constantFrom("say(queue.length);", "say(calls, store.reads);", "say(kept);"),
  );
  const sourceOf = (blocks) => `${IMPORT}
let calls = 0;
const queue = [1, 2, 3, 4, 5, 6, 7, 8, 9], kept = Some(0);
function say(...values) { console.log("say", ...values); }
function pure() { console.log("work pure"); return 1; }
function take() { console.log("work take"); return queue.shift(); }
function count() { console.log("work count"); return ++calls; }
function refill() { console.log("work refill"); return kept.insert(5); }
const store = { slot: Some(0), reads: 0, read() { console.log("work read"); return ++this.reads; } };
${blocks.join("\n")}`;
  const said = (report) => outputOf(report).filter((line) => line.startsWith("say"));

  const seen = { kept: 0, flagged: 0, refused: 0 };
  const holds = fc.asyncProperty(
    fc.array(block, { minLength: 4, maxLength: 6 }),
    async (blocks) => {
      const source = sourceOf(blocks);
      const before = await runBare(source);
      seen.refused += before.handFixes.length;
      for (const offer of before.lazyOffers) {
        const { text, after, changes } = await pressing(source, before, offer);
        expect(after.failure).toBeUndefined();
        expect(changes !== undefined).toBe(said(after).join() !== said(before).join());
        seen[changes ? "flagged" : "kept"]++;

        // Work that is needed is only moved, so there the rewrite may change nothing at all.
        if (!source.slice(0, offer.start).endsWith("early = ")) continue;
        const [eager, lazy] = await Promise.all(
          [source, text].map((it) => runBare(it.replaceAll("Some(0)", "None()"))),
        );
        if (lazy.totals.skipped === 0) expect(outputOf(lazy)).toEqual(outputOf(eager));
      }
    },
  );
  await fc.assert(holds, { seed: 23, numRuns: 25, endOnFailure: true });
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(5);
});
