import { check, code, step } from "option-defaults/check";
import type { Case } from "option-defaults/check";
import type * as Answer from "./solution.ts";

const FALLBACKS = ["fallback", 0, null, undefined];
const FALSY = [0, "", false, null, undefined, NaN, 0n];
/** Values that an answer might use to mean "empty", or might take apart. */
const TEMPTING = [
  "none",
  "None",
  "NONE",
  "empty",
  "nothing",
  -1,
  [],
  [1, 2],
  {},
];

/** Each call by itself, and then several on one Option. */
function holding(value: unknown): Case<typeof Answer>[] {
  const made = code`Some(${value})`;
  return [
    ({ Some }) => [
      step(code`Some(${value}).isSome()`, () => Some(value).isSome()),
    ],
    ...FALLBACKS.map(
      (fallback): Case<typeof Answer> =>
        ({ Some }) => [
          step(code`Some(${value}).unwrapOr(${fallback})`, () =>
            Some(value).unwrapOr(fallback),
          ),
        ],
    ),
    ({ Some }, { make }) =>
      asking(
        make(`An Option is made with ${made}`, () => Some(value)),
      ),
  ];
}

function asking(option: ReturnType<typeof Answer.None<unknown>>) {
  const isSome = step("`isSome()` on that Option", () =>
    option.isSome(),
  );
  return FALLBACKS.flatMap((fallback) => [
    step(`${code`unwrapOr(${fallback})`} on that Option`, () =>
      option.unwrapOr(fallback),
    ),
    isSome,
  ]);
}

const empty: Case<typeof Answer>[] = [
  ({ None }) => [step("`None().isSome()`", () => None().isSome())],
  ...FALLBACKS.map((fallback): Case<typeof Answer> => ({ None }) => [
    step(code`None().unwrapOr(${fallback})`, () =>
      None().unwrapOr(fallback),
    ),
  ]),
  ({ None }, { make }) =>
    asking(make("An Option is made with `None()`", () => None())),
];

/** `null` stands for an empty Option. */
function oneAfterAnother(
  first: string | null,
  second: string | null,
): Case<typeof Answer> {
  return ({ Some, None }, { make }) => {
    const making = (which: string, value: string | null) =>
      make(
        `${which} Option is made with ${value === null ? "`None()`" : code`Some(${value})`}`,
        () => (value === null ? None<string>() : Some(value)),
      );
    const options = {
      first: making("One", first),
      second: making("A second", second),
    };
    return Object.entries(options).flatMap(([which, option]) => [
      step(`\`isSome()\` on the ${which} Option`, () =>
        option.isSome(),
      ),
      step(`\`unwrapOr("fallback")\` on the ${which} Option`, () =>
        option.unwrapOr("fallback"),
      ),
    ]);
  };
}

export default check<typeof Answer>({
  exports: ["Some", "None"],
  rules: {
    some: {
      judges: ["result"],
      alsoIn: ["any-value", "separate"],
      cases: ["kiwi", 7].flatMap(holding),
    },
    none: { judges: ["result"], alsoIn: ["separate"], cases: empty },
    "any-value": {
      judges: ["result"],
      alsoIn: ["separate"],
      cases: [...FALSY, ...TEMPTING].flatMap(holding),
    },
    separate: {
      judges: ["result"],
      cases: [
        oneAfterAnother("kiwi", null),
        oneAfterAnother(null, "kiwi"),
        oneAfterAnother("kiwi", "lime"),
      ],
    },
  },
});
