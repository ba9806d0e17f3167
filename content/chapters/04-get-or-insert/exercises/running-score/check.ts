import { Option } from "option-defaults";
import {
  call,
  check,
  every,
  lists,
  look,
  type Case,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

const FIRST_SCORE = 100;

function playing(
  start: number | null,
  moves: number[],
): Case<typeof Answer> {
  return ({ addPoints }, { given }) => {
    const score = given("score", Option.fromNullable(start));
    let rightScore = start;
    return moves.flatMap((points) => {
      const before = rightScore;
      rightScore = (before ?? FIRST_SCORE) + points;
      return [
        {
          ...call("addPoints", addPoints, score, points),
          // A score that was not stored breaks its own rule, and must not be blamed on the next sum.
          when: () =>
            String(score) === String(Option.fromNullable(before)),
        },
        look("`score` afterwards", () => score),
      ];
    });
  };
}

const cases = [
  ...lists([5, -30, 0, -100], 3)
    .filter((moves) => moves.length > 0)
    .map((moves) => playing(null, moves)),
  ...every(
    { start: [40, -20, 0], points: [5, -60, 0] },
    ({ start, points }) => playing(start, [points]),
  ),
];

export default check<typeof Answer>({
  exports: ["addPoints"],
  rules: {
    "new-score": { judges: ["result"], cases },
    store: { judges: ["state"], cases },
  },
});
