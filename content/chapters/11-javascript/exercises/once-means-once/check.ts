import { check, show } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["once"], {
  "Runs once, on the first call, whatever the result": (
    { once },
    t,
  ) => {
    const result = t.each([t.word(), undefined, null, 0, false, ""]);
    const action = t.spy("action", () => result);
    t.given(`an action that returns ${show(result)}, and two calls`);
    const run = once(action);
    t.ran(action, 0, "The action ran before the first call.");
    t.equal(
      "the pair of results",
      [run(), run()],
      [result, result],
      ([got]) => {
        if (typeof got === "function")
          return "That is a function. Call `action`, and keep what it returns.";
        if (action.calls.length === 0)
          return "This action never ran. Keep the slot inside `once`, so that each action has its own.";
        return (
          show(got).startsWith("Some(") &&
          "That is the Option. Give the value inside it."
        );
      },
    );
    if (!result)
      t.ran(
        action,
        1,
        `The result \`${show(result)}\` was taken for an empty slot. Record that the action ran, apart from what it gave.`,
      );
    t.skipped(action, "its result was known", 1);
  },

  "Tries again after a throw": ({ once }, t) => {
    const result = t.word();
    let tries = 0;
    const run = once(() => {
      if (++tries === 1) throw new Error("offline");
      return result;
    });
    t.given("an action that throws the first time");
    t.throws("the first call", run);
    t.equal(
      "the second call's result",
      run(),
      result,
      () =>
        tries === 1 &&
        "The failed call counted as the one run. Record success only after the action returns.",
    );
  },
});
