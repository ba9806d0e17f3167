import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const SHARED =
  "Every `None()` is the same object, so filling one fills them all. Make a new Option on each call.";

export default check<typeof Solution>(["Some", "None"], {
  "Each None is a slot of its own": ({ None }, t) => {
    t.given("two calls of None()");
    t.ensure(
      None() !== None(),
      { expected: "two Options", actual: "the same one twice" },
      SHARED,
    );
  },

  "getOrInsert fills an empty slot and keeps a full one": (
    { Some, None },
    t,
  ) => {
    const [first, second] = [
      t.each([t.word(), 0, "", null, undefined]),
      t.word(),
    ];
    t.given({ first, second });
    const why = (seen: unknown) =>
      seen === second &&
      (first
        ? "The first value was not kept. Store a value when there is no box, and only then."
        : "A falsy value was replaced. Ask whether there is a box, not what is in it.");
    const slot = None();
    t.equal(
      "`getOrInsert(first)` on a None",
      slot.getOrInsert(first),
      first,
      (seen) =>
        seen instanceof Object &&
        "That is not the bare value. Return what is inside the box.",
    );
    t.equal(
      "the next `getOrInsert(second)`",
      slot.getOrInsert(second),
      first,
      why,
    );
    t.equal(
      "`Some(first).getOrInsert(second)`",
      Some(first).getOrInsert(second),
      first,
      why,
    );
  },

  "getOrInsertWith calls its factory once, and only on None": (
    { Some, None },
    t,
  ) => {
    const made = t.each([t.word(), 0, "", null, undefined]);
    const factory = t.spy("factory", () => made);
    t.given({ "the factory's result": made });
    t.equal(
      "the result on `Some(1)`",
      Some<unknown>(1).getOrInsertWith(factory),
      1,
    );
    t.ran(
      factory,
      0,
      "The factory ran although the slot was full. In `this.getOrInsert(factory())` it is an argument, evaluated before the call.",
    );
    const slot = None();
    t.equal(
      "the first result on a None",
      slot.getOrInsertWith(factory),
      made,
    );
    t.equal("the second result", slot.getOrInsertWith(factory), made);
    t.ran(
      factory,
      1,
      made
        ? "The factory's result was not remembered. Call it once, and store what it gives."
        : "A falsy result was not remembered. Ask whether there is a box, not what is in it.",
    );
    t.equal("a later `getOrInsert(1)`", slot.getOrInsert(1), made);
  },

  "A factory that throws leaves the slot empty": ({ None }, t) => {
    const value = t.word();
    const failing = t.spy("failing", () => {
      throw new Error("offline");
    });
    t.given("a factory that throws, then one that works");
    const slot = None<string>();
    t.throws("`getOrInsertWith(failing)`", () =>
      slot.getOrInsertWith(failing),
    );
    t.equal(
      "the second try",
      slot.getOrInsertWith(() => value),
      value,
      "The failed call left something in the slot. Make the box only once the factory has returned.",
    );
  },
});
