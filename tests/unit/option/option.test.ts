// What Rust cannot vouch for: identity, re-entry, wrong arguments and JavaScript's odd values.
import { describe, expect, test, vi } from "vitest";
import { None, Option, Some } from "../../../src/option/index.ts";

const FALSY = [0, -0, NaN, "", false, null, undefined, 0n];

test("each None is a slot of its own", () => {
  const [first, second] = [None<number>(), None<number>()];
  first.getOrInsert(1);
  expect(`${first} ${second} ${None()}`).toBe("Some(1) None None");
});

test.each([...FALSY, None()])("%s is present, given or made", (value) => {
  const factory = vi.fn(() => value);
  const made = None<unknown>();
  made.getOrInsertWith(factory);
  made.getOrInsertWith(factory);
  expect(factory.mock.calls).toEqual([[]]);

  for (const slot of [Some<unknown>(value), made]) {
    expect(slot.isSome()).toBe(true);
    expect(slot.or(Some(9)).unwrap()).toBe(value);
    expect(slot.orElse(() => Some(9)).unwrap()).toBe(value);
    expect(slot.unwrapOr(9)).toBe(value);
    expect(slot.getOrInsert(9)).toBe(value);
    expect([...slot]).toHaveLength(1);
  }
});

test("fromNullable drops null and undefined alone", () => {
  expect(FALSY.filter((value) => Option.fromNullable(value).isNone())).toEqual([null, undefined]);
});

test("the value handed back is the one stored, not a copy", () => {
  const slot = None<number[]>();
  slot.getOrInsert([]).push(1);
  slot.getOrInsertWith(() => []).push(2);
  expect(slot.unwrap()).toEqual([1, 2]);
});

test.each(
  Object.entries({
    or: (a, b) => a.or(b),
    orElse: (a, b) => a.orElse(() => b),
    xor: (a, b) => a.xor(b),
    and: (a, b) => a.and(b),
    andThen: (a, b) => a.andThen(() => b),
    zip: (a, b) => a.zip(b),
    map: (a) => a.map((x) => x),
    inspect: (a) => a.inspect(() => {}),
    filter: (a) => a.filter(() => true),
    flatten: (a) => Some(a).flatten(),
    take: (a) => a.take(),
    takeIf: (a) => a.takeIf(() => false),
    replace: (a) => a.replace(3),
  }),
)("%s gives a new Option", (_, call) => {
  for (const a of [Some(1), None()]) {
    for (const b of [Some(2), None()]) {
      const result = call(a, b);
      expect(result).toBeInstanceOf(Option);
      expect(result).not.toBe(a);
      expect(result).not.toBe(b);
    }
  }
});

test("an empty Option says why it cannot be unwrapped", () => {
  expect(() => None().unwrap()).toThrow(/unwrap\(\) was called on None/);
  expect(() => None().expect("a port is set")).toThrow(new Error("a port is set"));
});

describe("while a factory runs", () => {
  test.each([
    ["insert", 1],
    ["replace", 1],
    ["getOrInsert", 1],
    ["getOrInsertWith", () => expect.unreachable()],
  ])("%s is re-entrant, and the Option stays empty and usable", (method, argument) => {
    const slot = None<number>();
    const reenter = () => slot[method](argument);
    expect(() => slot.getOrInsertWith(reenter)).toThrow(`${method}() is re-entrant`);
    expect(slot.isNone()).toBe(true);
    expect(slot.getOrInsertWith(() => 2)).toBe(2);
  });

  test("a refusal that it catches does not lift the guard", () => {
    const slot = None<number>();
    slot.getOrInsertWith(() => {
      expect(() => slot.getOrInsertWith(() => 1)).toThrow("re-entrant");
      expect(() => slot.insert(1)).toThrow("re-entrant");
      return 2;
    });
    expect(slot.unwrap()).toBe(2);
  });

  test("it may read the Option, and fill copies of it", () => {
    const slot = None<number>();
    expect(slot.getOrInsertWith(() => slot.unwrapOr(1) + slot.take().getOrInsert(2))).toBe(3);
  });

  test("an async factory has finished once it returns its promise", async () => {
    const slot = None<Promise<unknown>>();
    await slot.getOrInsertWith(async () => {
      await null;
      slot.insert(Promise.resolve("later"));
    });
    expect(await slot.unwrap()).toBe("later");
  });
});

describe("a wrong kind of argument names the method and the fix", () => {
  const one = () => 1;

  test.each([
    ["or", [5], "Wrap it in Some(…)"],
    ["or", [None], "Call it: None()"],
    ["or", [one], "pass it to orElse()"],
    ["or", [null], "Option.fromNullable"],
    ["or", [Promise.resolve(Some(1))], "Await it"],
    ["and", [one], "pass it to andThen()"],
    ["xor", [one], "Call it first"],
    ["zip", [[1, 2]], "Wrap it in Some(…)"],
    ["orElse", [Some(1)], "got an Option. Write orElse(() => …), or use or()"],
    ["unwrapOrElse", [1], "use unwrapOr()"],
    ["getOrInsertWith", [{}], "takes a function, but got an object"],
    ["getOrInsertWith", [], "use getOrInsert()"],
    ["andThen", [Some(1)], "use and()"],
    ["mapOr", [one, 0], "mapOr(fallback, (value) => …)"],
    ["mapOrElse", [0, one], "use mapOr()"],
    ["mapOrElse", [one, 0], "mapOrElse(() => …, (value) => …)"],
    ["expect", [], 'expect("why'],
    ...["map", "inspect", "filter", "takeIf", "isSomeAnd", "isNoneOr"].map((method) => [
      method,
      [true],
      `Write ${method}((value) => …)`,
    ]),
  ])("%s with %o", (method, args, fix) => {
    for (const slot of [Some(1), None()]) {
      const before = String(slot);
      const call = () => slot[method](...args);
      expect(call).toThrow(TypeError);
      expect(call).toThrow(new RegExp(`^${method}\\(\\) `));
      expect(call).toThrow(fix);
      expect(String(slot)).toBe(before);
    }
  });

  test.each([
    [() => None().orElse(() => 5), /^orElse.*return an Option.*Some\(…\)/],
    [() => None().orElse(() => None), /^orElse.*None\(\)/],
    [() => None().orElse(() => {}), /^orElse.*Return Some/],
    [() => None().orElse(async () => Some(1)), /^orElse.*a promise/],
    [() => Some(1).andThen((n) => n), /^andThen.*return an Option/],
    [() => Some(1).flatten(), /^flatten.*flat already/],
    [() => Some([1, 2, 3]).unzip(), /^unzip.*an array of 3/],
  ])("%s", (call, message) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow(message);
  });
});

test.each(["takeIf", "filter", "isSomeAnd", "isNoneOr"])(
  "%s refuses a test that gives a promise",
  (method) => {
    const slot = Some(1);
    expect(() => slot[method](async () => false)).toThrow(
      new TypeError(
        `${method}() needs its function to return true or false, but got a promise. Await what the test needs first, and pass a function that is not async.`,
      ),
    );
    expect(slot.isSome()).toBe(true);
  },
);
