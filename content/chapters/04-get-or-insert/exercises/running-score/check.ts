import { check, every, falsy, lists } from "option-defaults/check";

const moves = (start: string, ...points: number[]) => [
  `const score = ${start};`,
  ...points.flatMap((it) => [`addPoints(score, ${it})`, "score"]),
];

export default check({
  exports: ["addPoints"],
  requirements: {
    "From the first move on": [
      ...lists([5, -30, 0, -100], 3).map((points) =>
        moves("None<number>()", ...points),
      ),
    ],
    "With a score already there": every(
      { start: [40, -20, 0], points: [5, -60] },
      ({ start, points }) => moves(`Some(${start})`, points),
    ),
  },
  notes: {
    falsy: falsy(
      /Some\(0\)|\b-100\)|\(score, -100\)/,
      "a score of `0`",
    ),
    "only-no-points": {
      only: /\(score, 0\)/,
      say: "It goes wrong only for a move of 0 points, which is a move like any other and leaves the score in the slot.",
    },
    "only-negative": {
      only: /-\d/,
      say: "It goes wrong only when points or the score are below 0. They are added like any others.",
    },
    "not-stored": {
      line: /^score$/,
      actual: /None/,
      say: "The slot is empty afterwards. The new score has to be put in it.",
    },
    "nested-score": {
      line: /^score$/,
      actual: /Some\(Some/,
      say: "The slot holds an Option inside an Option. `insert` takes the number itself.",
    },
    "slot-behind": {
      line: /^score$/,
      say: "The slot does not hold the new score. A number is copied out of a slot, so the sum must be written back, even when the slot is full: `insert` does that.",
    },
    "gives-another": {
      line: /^addPoints/,
      actual: /^gives/,
      say: "It should give the new score: what the slot held, or 100 if it was empty, plus the points.",
    },
  },
});
