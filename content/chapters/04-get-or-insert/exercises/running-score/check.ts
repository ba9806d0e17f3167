import { None, Some } from "option-defaults";
import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["addPoints"], {
  "Starts from 100, and stores the new score": ({ addPoints }, t) => {
    const score = None<number>();
    const points = t.number();
    t.given({ score, points });
    t.equal(
      "the result",
      addPoints(score, points),
      100 + points,
      (got) =>
        got === 100 &&
        t.steps.filter(({ method }) => method === "getOrInsert")
          .length > 1 &&
        "The first `getOrInsert` filled the slot, so the second changed nothing. Use a method that always stores.",
    );
    t.equal("the slot afterwards", score, Some(100 + points), () => {
      if (score.isNone())
        return "The caller's slot is still empty. Assigning to `score` would change only your parameter: put the number in with a method.";
      if (score.unwrap() === points)
        return "The slot holds the points of this move. Store the new score.";
      if (typeof score.unwrap() === "object")
        return "`insert` takes the plain number, with no `Some` around it.";
      return (
        score.unwrap() === 100 &&
        "The slot still holds the fallback. Adding to a number that came out of it does not change the slot, and nor does assigning to `score`."
      );
    });
  },

  "Carries on from a score that is there": ({ addPoints }, t) => {
    const before = t.each([t.number(), 0]);
    const score = Some(before);
    const points = t.number() * t.each([1, 1, -1]);
    t.given({ score, points });
    const result = addPoints(score, points);
    t.equal(
      "the slot afterwards",
      score,
      Some(before + points),
      (got) => {
        if (before === 0 && got.unwrapOr(0) === 100 + points)
          return "A score of 0 started again from 100. Only an empty slot should.";
        return (
          got.unwrapOr(NaN) === before &&
          t.steps.some(({ method }) => method === "getOrInsert") &&
          "`getOrInsert` never changes a full slot. Use a method that always stores."
        );
      },
    );
    t.equal("the result", result, before + points);
  },
});
