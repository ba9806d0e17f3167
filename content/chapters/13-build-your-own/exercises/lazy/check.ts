import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["Lazy"], {
  "The factory runs on first use, and only then": ({ Lazy }, t) => {
    const made = t.each([t.word(), 0, "", null, undefined]);
    const factory = t.spy("factory", () => made);
    t.given({ "the factory's result": made });
    const lazy = new Lazy(factory);
    t.ran(
      factory,
      0,
      "The constructor called the factory, before anyone asked for the value. Keep the function, and call it in `get`.",
    );
    t.equal("the first `get()`", lazy.get(), made);
    t.equal("the second `get()`", lazy.get(), made);
    t.ran(
      factory,
      1,
      made
        ? "The result was not remembered. Store it the first time."
        : "A falsy or nullish result was taken for no result. Keep it in a box, and test for the box.",
    );
  },

  "After a throw, get tries again": ({ Lazy }, t) => {
    const value = t.word();
    let online = false;
    t.given("a factory that throws once, then works");
    const lazy = new Lazy(
      t.spy("factory", () => {
        if (!online) throw new Error("offline");
        return value;
      }),
    );
    t.throws("the first `get()`", () => lazy.get());
    online = true;
    t.equal(
      "the second `get()`",
      lazy.get(),
      value,
      "The failed call was counted as done. Mark the value as made only once the factory has returned.",
    );
  },

  "map runs nothing until its own get": ({ Lazy }, t) => {
    const value = t.number();
    const factory = t.spy("factory", () => value);
    const double = t.spy("double", (n: number) => n * 2);
    t.given({ "the factory's result": value });
    const doubled = new Lazy(factory).map(double);
    t.ran(
      factory,
      0,
      "`map` asked for the value at once. Wrapping a finished result in `() =>` only looks lazy: the work belongs inside the function.",
    );
    t.equal("the mapped value", doubled.get(), value * 2);
    t.equal(
      "the mapped value, asked again",
      doubled.get(),
      value * 2,
    );
    t.ran(
      double,
      1,
      (count) =>
        count > 1 &&
        "The mapped value was worked out again. Return a `new Lazy`, which remembers its own result.",
    );
  },

  "Derived values share one run of the factory": ({ Lazy }, t) => {
    const value = t.number();
    const factory = t.spy("factory", () => value);
    t.given("two values mapped from one Lazy, then all three read");
    const source = new Lazy(factory);
    const all = [
      source.map((n) => n + 1),
      source.map((n) => -n),
      source,
    ];
    t.equal(
      "the list of values",
      all.map((lazy) => lazy.get()),
      [value + 1, -value, value],
    );
    t.ran(
      factory,
      1,
      "The derived values went round the source's memory by calling its factory. Ask `this.get()` instead.",
    );
  },
});
