import {
  anyOrder,
  check,
  code,
  every,
  step,
} from "option-defaults/check";
import type {
  AnyOrder,
  Case,
  Step,
  Tools,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

type Own = ReturnType<typeof Answer.None<unknown>>;
type Method = "getOrInsert" | "getOrInsertWith";

const METHODS: Method[] = ["getOrInsert", "getOrInsertWith"];
const VALUES = ["dark", 0, "", false, null, undefined];
const FAILURE = "no theme";

function stepsOn(theme: Own, { spy }: Tools) {
  function fill(method: Method, value: unknown): Step {
    const factory = spy("factory", () => value);
    return method === "getOrInsert"
      ? step(code`theme.getOrInsert(${value})`, () =>
          theme.getOrInsert(value),
        )
      : step(code`theme.getOrInsertWith(() => ${value})`, () =>
          theme.getOrInsertWith(factory),
        );
  }
  const failing = spy("factory", () => {
    throw new Error(FAILURE);
  });
  const fail = step(
    "`theme.getOrInsertWith(factory)`, with a `factory` that throws",
    () => theme.getOrInsertWith(failing),
  );
  return { fill, fail };
}

type Steps = (
  theme: ReturnType<typeof stepsOn>,
) => Step[] | [...Step[], AnyOrder];

function full(value: unknown, steps: Steps): Case<typeof Answer> {
  return ({ Some }, tools) => {
    const theme = tools.make(
      `\`theme\` is ${code`Some(${value})`}`,
      () => Some(value),
    );
    return steps(stepsOn(theme, tools));
  };
}

function empty(steps: Steps): Case<typeof Answer> {
  return ({ None }, tools) => {
    const theme = tools.make("`theme` is `None()`", () => None());
    return steps(stepsOn(theme, tools));
  };
}

const PAIRS = { value: VALUES, first: METHODS, second: METHODS };
const keeping = every(PAIRS, ({ value, first, second }) =>
  full(value, ({ fill }) => [
    fill(first, "light"),
    fill(second, "sepia"),
  ]),
);
const filling = every(PAIRS, ({ value, first, second }) =>
  empty(({ fill }) => [
    fill(first, value),
    fill(second, "light"),
    fill(first, "sepia"),
  ]),
);

const twoOptions = every(
  { first: METHODS, second: METHODS, isMadeLater: [false, true] },
  ({ first, second, isMadeLater }): Case<typeof Answer> =>
    ({ None }, tools) => {
      const theme = tools.make("`theme` is `None()`", () => None());
      const { fill } = stepsOn(theme, tools);
      const early = isMadeLater
        ? undefined
        : tools.make("A second Option is made with `None()`", () =>
            None(),
          );
      const written =
        second === "getOrInsert"
          ? 'getOrInsert("sepia")'
          : 'getOrInsertWith(() => "sepia")';
      const factory = tools.spy("factory", () => "sepia");
      function fillSecond(): unknown {
        const option = early ?? None();
        return second === "getOrInsert"
          ? option.getOrInsert("sepia")
          : option.getOrInsertWith(factory);
      }
      return [
        fill(first, "dark"),
        step(
          early
            ? `\`${written}\` on the second Option`
            : `\`None().${written}\``,
          fillSecond,
        ),
        fill(first, "light"),
      ];
    },
);

export default check<typeof Answer>({
  exports: ["Some", "None"],
  describeError: (error) =>
    error instanceof Error && error.message === FAILURE
      ? "the error from `factory`"
      : undefined,
  rules: {
    keep: {
      judges: ["result"],
      alsoIn: ["separate"],
      cases: keeping,
    },
    fill: {
      judges: ["result"],
      alsoIn: ["throws", "separate"],
      cases: filling,
    },
    // No `judges`: an answer that fails to store calls `factory`
    // again, without breaking this rule.
    lazy: {
      alsoIn: ["throws", "separate"],
      cases: [...keeping, ...filling],
    },
    throws: {
      cases: [
        empty(({ fill, fail }) => [
          fail,
          anyOrder(3, [
            fill("getOrInsert", "light"),
            fill("getOrInsertWith", "dark"),
            fail,
          ]),
        ]),
      ],
    },
    separate: { cases: twoOptions },
  },
});
