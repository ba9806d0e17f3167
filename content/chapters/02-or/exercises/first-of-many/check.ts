import { None, Some } from "option-defaults";
import { check, show } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["firstOf"], {
  "Gives the first value, changing nothing": ({ firstOf }, t) => {
    const [first, last] = [t.each([t.word(), ""]), t.word()];
    const gaps = t.each([1, 0, 5]);
    const list = () => [
      ...Array.from({ length: gaps }, () => None<string>()),
      Some(first),
      None<string>(),
      Some(last),
    ];
    const options = list();
    t.given({ options });
    t.equal("the result", firstOf(options), Some(first), (got) => {
      const ors = t.steps.filter(
        ({ method }) => method === "or",
      ).length;
      if (show(got) === show(Some(last)))
        return ors > 0
          ? "That is the last value. The Option on the left of `or` wins, so put what you found earlier there."
          : "That is the last value. Once you have found one, a later one must not replace it.";
      if (show(got).startsWith("Some(Some("))
        return "That is an Option inside an Option. The items are Options already, so they need no `Some` or `insert`.";
      if (show(got) === "None" && ors === 1 && gaps > 0)
        return "It stopped at the first item, which was empty. Return after the loop, or only once there is a value.";
      return (
        show(got) === "None" &&
        ors > 0 &&
        "`or` found a value, but it was not kept. `or` gives a new Option, and leaves the one it is called on as it was."
      );
    });
    t.equal("the list afterwards", options, list());
  },

  "Gives None when there are no values": ({ firstOf }, t) => {
    const options = t.each([() => [None(), None()], () => []])();
    t.given({ options });
    const result = t.attempt(
      () => firstOf(options),
      () =>
        options.length === 0 &&
        "An empty list has no first item to start from. Start from `None()`.",
    );
    t.equal("the result", result, None());
  },
});
