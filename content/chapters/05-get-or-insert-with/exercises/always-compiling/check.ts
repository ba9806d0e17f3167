import {
  act,
  check,
  code,
  every,
  lists,
  step,
} from "option-defaults/check";
import type { Case, Step, Tools } from "option-defaults/check";
import type * as Answer from "./solution.ts";

type Greeter = ReturnType<typeof Answer.makeGreeter>;

const templateOf = (word: string) => (name: string) =>
  `${word}, ${name}`;

function firstGreeter(
  { makeGreeter }: typeof Answer,
  { spy, make }: Tools,
  word = "Hello",
) {
  const compile = spy("compile", () => templateOf(word));
  const greet = make(
    "`greet` is made by `makeGreeter(compile)`",
    () => makeGreeter(compile),
  );
  return { compile, greet };
}

const greeting = (greet: Greeter, name: string): Step =>
  step(code`greet(${name})`, () => greet(name));

function oneGreeter(
  names: string[],
  word = "Hello",
): Case<typeof Answer> {
  return (answer, tools) => {
    tools.suppose(
      `The template puts \`"${word}, "\` in front of a name.`,
    );
    const { greet } = firstGreeter(answer, tools, word);
    return names.map((name) => greeting(greet, name));
  };
}

interface Pair {
  sameCompile: boolean;
  /** Whether the first greeter is used before the second is made. */
  usedFirst: boolean;
  turns: ("first" | "second")[];
}

function twoGreeters({
  sameCompile,
  usedFirst,
  turns,
}: Pair): Case<typeof Answer> {
  return (answer, tools) => {
    const { compile, greet } = firstGreeter(answer, tools);
    const otherCompile = tools.spy(
      "compile",
      () => templateOf("Hi"),
      () => "calls the second greeter's `compile`",
    );
    let second: Greeter;
    const making = act(
      sameCompile
        ? "A second greeter is made with the same `compile`"
        : 'A second greeter is made, with a template that says `"Hi"`',
      () =>
        (second = answer.makeGreeter(
          sameCompile ? compile : otherCompile,
        )),
    );
    return [
      ...(usedFirst ? [greeting(greet, "Ada")] : []),
      making,
      ...turns.map((turn) =>
        turn === "first"
          ? greeting(greet, "Ada")
          : step('The second greeter greets `"Ben"`', () =>
              second("Ben"),
            ),
      ),
    ];
  };
}

const greetings = [
  ...lists(["Ada", "Ben", ""], 3).map((names) => oneGreeter(names)),
  oneGreeter(["Ada", "Ben", "Cy", "Ada", "Ben", "Cy"], "Welcome"),
];

export default check<typeof Answer>({
  exports: ["makeGreeter"],
  rules: {
    greeting: {
      judges: ["result"],
      alsoIn: ["separate"],
      cases: greetings,
    },
    lazy: {
      judges: ["calls"],
      alsoIn: ["separate"],
      cases: [oneGreeter([])],
    },
    once: {
      judges: ["calls"],
      alsoIn: ["separate"],
      cases: greetings,
    },
    separate: {
      cases: every(
        {
          sameCompile: [false, true],
          usedFirst: [true, false],
          turns: lists(["first", "second"] as const, 3),
        },
        twoGreeters,
      ),
    },
  },
});
