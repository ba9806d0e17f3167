import { None, Option, Some } from "option-defaults";
import { check, show } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["choosePort"], {
  "Gives the first port available, changing nothing": (
    { choosePort },
    t,
  ) => {
    const first = t.each([1, 0, 2]);
    const ports = [t.number(), t.number(), t.number()];
    ports[first] = t.each([
      t.number(),
      t.number(),
      t.number(),
      0,
      0,
      0,
    ]);
    const source = (rank: number) =>
      Option.fromNullable(rank < first ? null : ports[rank]);
    const [flag, env, file] = [source(0), source(1), source(2)];
    t.given({ flag, env, file });
    t.equal(
      "the result",
      choosePort(flag, env, file),
      source(first),
      (got) => {
        if (typeof got === "number")
          return "That is a bare number. There may be no port at all, so give an Option.";
        if (
          t.steps.some(
            ({ method, fate }) =>
              (method === "??" || method === "||") &&
              fate === "skipped",
          ) &&
          show(got) === "None"
        )
          return "An empty Option is still an object, so `??` and `||` never pass over it. Use the method `or`.";
        if (show(got) === "None")
          return `The ${["flag", "environment", "file"][first]} had a port, but it is not in the result.`;
        return (
          ports.some((port) => show(got) === show(Some(port))) &&
          "A source of lower priority won. In `a.or(b)`, `a` comes first, even when it holds 0."
        );
      },
    );
    t.equal(
      "the state of the three Options",
      [flag, env, file],
      [0, 1, 2].map(source),
      "One of the caller's Options was changed. `or` reads an Option and leaves it as it is.",
    );
  },

  "Gives None when there is no port": ({ choosePort }, t) => {
    t.given("three empty Options");
    t.equal("the result", choosePort(None(), None(), None()), None());
  },
});
