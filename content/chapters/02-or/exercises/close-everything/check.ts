import { None, Option, Some } from "option-defaults";
import { check, show } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["shutDown"], {
  "Closes all three, once each and in order": ({ shutDown }, t) => {
    const failing = t.each([
      "closeQueue",
      "closeServer",
      "closeLog",
      "nothing",
    ]);
    const closer = (name: string) =>
      t.spy(name, () =>
        name === failing ? Some(t.word()) : None<string>(),
      );
    const closers = [
      closer("closeServer"),
      closer("closeQueue"),
      closer("closeLog"),
    ] as const;
    t.given(`${failing} has a problem`);
    shutDown(...closers);
    t.order([...closers], (calls) => {
      if (new Set(calls).size < calls.length)
        return "Something was closed twice. Call each function once, and keep its result.";
      if (calls.length === 3)
        return "The calls run from left to right and top to bottom, so write them in the order given.";
      return t.steps.some(
        (step) => step.method === "orElse" && step.fate === "skipped",
      )
        ? "`orElse` skips its fallback once there is a value. Here that leaves something open."
        : "Something was left open. Make all three calls before choosing a result.";
    });
  },

  "Gives the first problem, or None": ({ shutDown }, t) => {
    const first = t.each([0, 1, 2, 3]);
    const problems = [0, 1, 2].map((rank) =>
      rank < first ? null : t.word(),
    );
    const result = (rank: number) =>
      Option.fromNullable(problems[rank]);
    t.given({ server: result(0), queue: result(1), log: result(2) });
    t.equal(
      "the result",
      shutDown(
        () => result(0),
        () => result(1),
        () => result(2),
      ),
      result(first),
      (got) =>
        problems
          .slice(first + 1)
          .some((later) => show(got) === show(Some(later))) &&
        "That is a later problem. Keep all three results, and give the first that has a value.",
    );
  },
});
