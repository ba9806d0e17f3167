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
      if (show(got) === show(Some(last)))
        return "That is the last value. The Option on the left of `or` wins, so put what you found earlier there.";
      return (
        show(got) === "None" &&
        t.steps.some((step) => step.method === "or") &&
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
