import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const EMPTY = "(empty)";
const held = (option: { unwrapOr(fallback: unknown): unknown }) =>
  option.unwrapOr(EMPTY);

export default check<typeof Solution>(["Some", "None"], {
  "Both give the first value there is": ({ Some, None }, t) => {
    const [a, b] = [
      t.each([t.word(), 0, "", null, undefined]),
      t.word(),
    ];
    t.given({ a, b });
    const why = (seen: unknown) => {
      if (seen instanceof Object)
        return "The value is wrapped once too often. `Some` takes a bare value, `new Option` takes a box, and the factory gives an Option already.";
      return (
        !a &&
        seen === b &&
        "A falsy value was passed over. Ask whether there is a box, not what is in it."
      );
    };
    const filled = (seen: unknown) =>
      seen === undefined &&
      "That is `Some(undefined)`, which is full. With no value on either side, the result must have no box.";
    const [some, none] = [Some<unknown>, None<unknown>];
    t.equal(
      "the value of `Some(a).or(Some(b))`",
      held(some(a).or(some(b))),
      a,
      why,
    );
    t.equal(
      "the value of `None().or(Some(b))`",
      held(none().or(some(b))),
      b,
      why,
    );
    t.equal(
      "the value of `Some(a).or(None())`",
      held(some(a).or(none())),
      a,
    );
    t.equal(
      "the value of `None().or(None())`",
      held(none().or(none())),
      EMPTY,
      filled,
    );
    t.equal(
      "the value of `Some(a).orElse(() => Some(b))`",
      held(some(a).orElse(() => some(b))),
      a,
      why,
    );
    t.equal(
      "the value of `None().orElse(() => Some(b))`",
      held(none().orElse(() => some(b))),
      b,
      why,
    );
    t.equal(
      "the value of `None().orElse(() => None())`",
      held(none().orElse(none)),
      EMPTY,
      filled,
    );
  },

  "orElse calls its factory only when empty, and once": (
    { Some, None },
    t,
  ) => {
    const factory = t.spy("factory", () => Some(t.word()));
    t.given("orElse(factory) on a Some, then on a None");
    Some(t.word()).orElse(factory);
    t.ran(
      factory,
      0,
      "The factory ran although there was a value. Passing `factory()` to `or`, or calling it before the test, makes `orElse` eager.",
    );
    None<string>().orElse(factory);
    t.ran(
      factory,
      1,
      (runs) =>
        runs > 1 &&
        "Each `factory()` does the work again. Call it once and keep the result.",
    );
  },

  "An empty Option stays empty": ({ Some, None }, t) => {
    const b = t.word();
    t.given({ b });
    const why =
      "The fallback was stored in `this`. That is the job of `getOrInsert`; these two only choose.";
    const slot = None<string>();
    slot.or(Some(b));
    t.equal("a None after `or(Some(b))`", held(slot), EMPTY, why);
    slot.orElse(() => Some(b));
    t.equal(
      "a None after `orElse(() => Some(b))`",
      held(slot),
      EMPTY,
      why,
    );
  },

  "The result is a new Option": ({ Some, None }, t) => {
    const value = t.word();
    t.given({ "full's value": value });
    const full = Some(value);
    const same = (what: string) =>
      `The result is ${what} itself, so clearing one cleared both. Return a \`new Option\`.`;
    full.or(None()).clear();
    t.equal(
      "`full` after `full.or(None()).clear()`",
      held(full),
      value,
      same("`this`"),
    );
    full.orElse(None).clear();
    t.equal(
      "`full` after `full.orElse(None).clear()`",
      held(full),
      value,
      same("`this`"),
    );
    None().or(full).clear();
    t.equal(
      "`full` after `None().or(full).clear()`",
      held(full),
      value,
      same("the fallback"),
    );
    None()
      .orElse(() => full)
      .clear();
    t.equal(
      "`full` after `None().orElse(() => full).clear()`",
      held(full),
      value,
      same("the fallback"),
    );
    const [a, b] = [None(), None()];
    t.given("two empty Options");
    t.ensure(
      [a.or(b), a.orElse(() => b)].every(
        (result) => result !== a && result !== b,
      ),
      { expected: "a new Option", actual: "one of the two" },
      "An empty result must be new as well. Once Options can be filled, filling it would fill the original.",
    );
  },
});
