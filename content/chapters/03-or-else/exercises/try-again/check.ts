import { None, Some } from "option-defaults";
import { check, show } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["retry"], {
  "Gives the first value, and stops trying": ({ retry }, t) => {
    const needed = t.each([3, 1, 2, 7]);
    const times = needed + t.each([2, 1, 0]);
    const value = t.each([t.number(), 0]);
    let tries = 0;
    const attempt = t.spy("attempt", () =>
      ++tries < needed ? None<number>() : Some(value),
    );
    t.given(
      `times = ${times}, and attempt ${needed} is the first to succeed`,
    );
    t.equal(
      "the result",
      retry(times, attempt),
      Some(value),
      (got) => {
        if (tries === 1 && needed > 1)
          return "It gave up after one attempt. Keep going while the result is empty, and ask with `isSome()`: even an empty Option is truthy.";
        if (tries < needed)
          return "It gave up while it still had attempts left.";
        return (
          show(got) === "None" &&
          "An attempt succeeded, but its value was not kept. `orElse` stores nothing: its answer is the Option that it returns."
        );
      },
    );
    if (t.steps.length === 0)
      t.ran(
        attempt,
        needed,
        "It had already succeeded. Each call is a new attempt, so keep the result that has a value and return that.",
      );
    t.skipped(attempt, "it had already succeeded", needed);
  },

  "Gives None after exactly `times` failures": ({ retry }, t) => {
    const times = t.each([3, 1, 0, t.number(4, 9)]);
    const attempt = t.spy("attempt", () => None());
    t.given(`times = ${times}, and every attempt fails`);
    t.equal("the result", retry(times, attempt), None());
    t.ran(attempt, times, (count) => {
      if (times === 0)
        return "When `times` is 0, there is no first attempt. Start from `None()`.";
      return (
        count === times + 1 &&
        "That is one too many. The first attempt counts towards `times` as well."
      );
    });
  },
});
