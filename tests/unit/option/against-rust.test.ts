// Replays what Rust's own Option answered. oracle.rs asks the questions and explains the lines.
import { expect, test } from "vitest";
import { None, Option, Some } from "../../../src/option/index.ts";
import { readRecording } from "../../../src/course/rust-recording.ts";

type Slot = Option<number>;

let effects: string[] = [];

function note<T>(label: string, value: T): T {
  effects.push(`${label}:${typeof value === "string" ? JSON.stringify(value) : value}`);
  return value;
}

function fail(n: number): number {
  throw new Error(String(note("fail", n)));
}

/** The same calls as `apply` in oracle.rs. */
function calls(a: Slot, b: Slot, n: number): Record<string, () => unknown> {
  const test = (x: number) => note("test", x) >= n;
  const shift = (x: number) => (note("shift", x) + n) % 4;
  return {
    is_some: () => a.isSome(),
    is_some_and: () => a.isSomeAnd(test),
    is_none: () => a.isNone(),
    is_none_or: () => a.isNoneOr(test),
    expect: () => a.expect(note("argument", "why")),
    unwrap: () => a.unwrap(),
    unwrap_or: () => a.unwrapOr(note("argument", n)),
    unwrap_or_else: () => a.unwrapOrElse(() => note("factory", n)),
    map: () => a.map(shift),
    inspect: () => a.inspect((x) => note("look", x)),
    map_or: () => a.mapOr(note("argument", n), shift),
    map_or_else: () => a.mapOrElse(() => note("factory", n), shift),
    and: () => a.and(note("argument", b)),
    and_then: () => a.andThen((x) => (test(x) ? b : None())),
    filter: () => a.filter(test),
    or: () => a.or(note("argument", b)),
    or_else: () => a.orElse(() => note("factory", b)),
    xor: () => a.xor(note("argument", b)),
    insert: () => a.insert(note("argument", n)),
    get_or_insert: () => a.getOrInsert(note("argument", n)),
    get_or_insert_with: () => a.getOrInsertWith(() => note("factory", n)),
    take: () => a.take(),
    take_if: () => a.takeIf(test),
    replace: () => a.replace(note("argument", n)),
    zip: () => String(a.zip(note("argument", b)).map(([x, y]) => x * 10 + y)),
    unzip: () => {
      const [left, right] = a.map((x) => [x, n] as const).unzip();
      note("left", left);
      return right;
    },
    flatten: () => {
      const nested = a.map(() => b);
      return note("nested", nested).flatten();
    },
    iter: () => [...a].map((x) => note("item", x)).length,
    eager_chain: () => a.or(note("first", b)).or(note("second", Some(n))),
    lazy_chain: () => a.orElse(() => note("first", b)).orElse(() => note("second", Some(n))),
    nested_factories: () => {
      const inner = b.map((x) => x);
      const fillInner = () => inner.getOrInsertWith(() => note("inner", n));
      a.getOrInsertWith(() => note("outer", fillInner()));
      return inner;
    },
    failing_factory: () => a.getOrInsertWith(() => fail(n)),
    failing_argument: () => a.getOrInsert(fail(n)),
  };
}

/** Answers the question on one of Rust's lines, in the same words. */
function replay(line: string, slots: Slot[]): string {
  const question = line.split(" => ")[0];
  const [method, ...numbers] = question.split(" ");
  const [receiver, other, target, n] = numbers.map(Number);
  effects = [];
  let result;
  try {
    result = calls(slots[receiver], slots[other], n)[method]();
  } catch (error) {
    if (error instanceof TypeError) throw error;
    result = "panic";
  }
  if (result instanceof Option) slots[target] = result;
  return `${question} => ${result} | ${slots.join(" ")} | ${effects.join(" ")}`;
}

const parseSlot = (text: string): Slot => (text === "None" ? None() : Some(+text.slice(5, -1)));

const { outcome } = readRecording("tests/unit/option/oracle.rs");
if (!outcome.compiles) throw new Error(outcome.message.join("\n"));

const scenarios = outcome.output
  .join("\n")
  .split(/^# /m)
  .slice(1)
  .map((block) => {
    const [heading, ...lines] = block.split("\n").filter(Boolean);
    const [title, start] = heading.split(" = ");
    return { title, start, lines };
  });

test.each([...Map.groupBy(scenarios, ({ title }) => title)])("%s agrees with Rust", (_, group) => {
  for (const { start, lines } of group) {
    const slots = start.split(" ").map(parseSlot);
    expect(lines.map((line) => replay(line, slots))).toEqual(lines);
  }
});

test("Rust was asked about every method", () => {
  const asked = scenarios.map(({ title }) => title.replace(/_(.)/g, (_, c) => c.toUpperCase()));
  const unasked = Object.getOwnPropertyNames(Option.prototype).filter((m) => !asked.includes(m));
  expect(unasked).toEqual(["constructor", "toString"]);
});
