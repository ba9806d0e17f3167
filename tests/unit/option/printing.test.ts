import { inspect } from "node:util";
import { expect, test } from "vitest";
import { None, Some } from "../../../src/option/index.ts";

test.each([
  [None(), "None"],
  [Some("kiwi"), 'Some("kiwi")'],
  [Some('a "ripe"\nkiwi'), String.raw`Some("a \"ripe\"\nkiwi")`],
  [Some(Some("kiwi")), 'Some(Some("kiwi"))'],
  [Some(None()), "Some(None)"],
  [Some(undefined), "Some(undefined)"],
  [Some(41n), "Some(41n)"],
  [Some(Symbol("s")), "Some(Symbol(s))"],
  [Some({ stock: Some(3) }), "Some({ stock: Some(3) })"],
])("%s prints the same as text and in a console", (option, text) => {
  expect(String(option)).toBe(text);
  expect(inspect(option)).toBe(text);
});

test.each([
  [["a", 1], 'Some(["a", 1])'],
  [new Map([["a", new Set([1])]]), 'Some(Map [["a", Set [1]]])'],
  [Object.create(null), "Some({})"],
  [new RangeError("far"), "Some(RangeError: far)"],
  [() => 1, "Some([Function])"],
])("toString shows what is in %o", (value, text) => {
  expect(String(Some(value))).toBe(text);
});

test("a console's depth and options reach the value", () => {
  const nested = Some({ a: { b: { c: 1 } } });
  expect(inspect(nested, { depth: 1 })).toBe("Some({ a: [Object] })");
  expect(inspect(nested, { depth: null })).toContain("c: 1");
  expect(inspect(Some([1, 2, 3]), { maxArrayLength: 1 })).toContain("2 more items");

  let tower = Some<unknown>(0);
  for (let level = 0; level < 100_000; level++) tower = Some(tower);
  expect(inspect(tower)).toBe("Some(Some(Some(Some(…))))");
});

test.each([
  [(slot) => slot, "Some([Circular])"],
  [(slot) => ({ slot }), "Some({ slot: [Circular] })"],
  [(slot) => Some(slot), "Some(Some([Circular]))"],
])("an Option that holds itself by %s", (wrap, text) => {
  const slot = None<unknown>();
  slot.insert(wrap(slot));
  expect(String(slot)).toBe(text);
  expect(inspect(slot, { depth: null })).toBe(text);
});

test("an Option met twice is not circular, nor is one whose printing threw", () => {
  const shared = Some<unknown>({ toString: () => JSON.parse("{") });
  expect(() => String(shared)).toThrow(SyntaxError);
  shared.insert(1);
  expect(String(Some([shared, shared]))).toBe("Some([Some(1), Some(1)])");
});
