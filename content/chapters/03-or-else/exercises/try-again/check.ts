import { check, every, falsy, spy } from "option-defaults/check";

const retrying = ({
  times,
  works,
  value = '"ok"',
}: {
  times: number;
  works: number;
  value?: string;
}) => [
  "let tries = 0;",
  spy(
    "attempt()",
    `return ++tries === ${works} ? Some(${value}) : None();`,
  ),
  `retry(${times}, attempt)`,
];

const all = every(
  { times: [1, 2, 3, 7], works: [1, 2, 3, 7, 8] },
  (it) => it,
);

export default check({
  exports: ["retry"],
  requirements: {
    "When an attempt works in time": [
      ...all.filter(({ times, works }) => works <= times),
      ...every(
        {
          times: [3],
          works: [1, 2],
          value: ["0", '""', "undefined", "null"],
        },
        (it) => it,
      ),
    ].map(retrying),
    "When every attempt fails": all
      .filter(({ times, works }) => works > times)
      .map(retrying),
    "With no attempts allowed": [retrying({ times: 0, works: 1 })],
  },
  notes: {
    falsy: falsy(
      /Some\((0|""|undefined|null)\)/,
      'some of `0`, `""`, `null` and `undefined`',
    ),
    "only-zero": {
      only: /retry\(0/,
      say: "It goes wrong only when `times` is 0. That allows no attempt at all, so the first call must be counted like the rest.",
    },
    "too-many": {
      extra: /^attempt/,
      expected: /^(gives None)?$/,
      say: "It made more attempts than it may. Stop at the first value, keep that value rather than asking again, and never go past `times`.",
    },
    "asks-again": {
      extra: /^attempt/,
      say: "It went on after an attempt had given a value. Stop there, and give that very result.",
    },
    "too-few": {
      missing: /^attempt/,
      say: "It stopped with no value while attempts were left. It may try `times` times.",
    },
    "loses-the-value": {
      actual: /^gives None/,
      say: "An attempt gave a value, and it did not reach the caller.",
    },
  },
});
