import { None, Some } from "option-defaults";
import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const LEAKED =
  "`get()` returned the cell's own slot, so the caller can empty it or fill it. Return a new Option.";

export default check<typeof Solution>(["OnceCell"], {
  "set fills an empty cell, and leaves a full one alone": (
    { OnceCell },
    t,
  ) => {
    const first = t.each([t.word(), 0, "", undefined]);
    const second = t.word();
    t.given({ first, second });
    const cell = new OnceCell<unknown>();
    t.equal("the first `set`'s answer", cell.set(first), true);
    const answer = cell.set(second);
    t.equal(
      "what the cell holds",
      cell.get(),
      Some<unknown>(first),
      (held) => {
        if (String(held) === String(Some(second)))
          return "The second `set` replaced the value. `insert` and `replace` write whether or not the slot is full.";
        return (
          !first &&
          "A value was taken for no value. The cell can hold anything, even `undefined`, so ask the slot whether it is full."
        );
      },
    );
    t.equal("the second `set`'s answer", answer, false);
  },

  "set says false on a full cell, even for the same value": (
    { OnceCell },
    t,
  ) => {
    const value = t.word();
    t.given({ first: value, second: value });
    const cell = new OnceCell<string>();
    cell.set(value);
    t.equal(
      "the second `set`'s answer",
      cell.set(value),
      false,
      (answer) =>
        answer === true &&
        "An equal value in the cell does not mean that this call put it there. Ask whether the slot was empty.",
    );
  },

  "What get returns cannot change the cell": ({ OnceCell }, t) => {
    const [value, intruder] = [t.word(), t.word()];
    t.given({ value, intruder });
    const cell = new OnceCell<string>();
    cell.get().insert(intruder);
    t.equal(
      "the cell after `get().insert(intruder)`",
      cell.get(),
      None(),
      LEAKED,
    );
    cell.set(value);
    cell.get();
    t.equal(
      "a second `get()`",
      cell.get(),
      Some(value),
      (held) =>
        String(held) === "None" &&
        "Looking emptied the cell. `take()` gives a new Option, but moves the value into it.",
    );
    cell.get().take();
    t.equal(
      "the cell after `get().take()`",
      cell.get(),
      Some(value),
      LEAKED,
    );
  },

  "get gives the very value that was set": ({ OnceCell }, t) => {
    const value = { region: t.word() };
    t.given({ value });
    const cell = new OnceCell<object>();
    cell.set(value);
    t.equal("what the cell holds", cell.get(), Some(value));
    t.ensure(
      cell.get().unwrap() === value,
      { expected: "the same object", actual: "a copy" },
      "Only the Option has to be new. Everyone who asks should share the one value inside it.",
    );
  },

  "getOrInit runs its factory once, and shares the slot with set": (
    { OnceCell },
    t,
  ) => {
    const value = t.word();
    const factory = t.spy("factory", () => value);
    t.given("getOrInit(factory) twice, then set");
    const cell = new OnceCell<string>();
    t.equal("the first result", cell.getOrInit(factory), value);
    t.equal("the second result", cell.getOrInit(factory), value);
    t.skipped(factory, "the cell was full", 1);
    t.equal("`set`'s answer", cell.set(t.word()), false);
  },
});
