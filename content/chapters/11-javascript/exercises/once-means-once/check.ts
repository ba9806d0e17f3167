import { None } from "option-defaults";
import {
  check,
  described,
  every,
  lists,
  step,
} from "option-defaults/check";
import type { Case, Step, Tools } from "option-defaults/check";
import type * as Answer from "./solution.ts";

const NO_NETWORK = "no network";

function wrap(
  { once }: typeof Answer,
  { spy, make }: Tools,
  body: () => unknown,
) {
  const action = spy("action", body);
  const sendWelcome = make(
    "`sendWelcome` is made by `once(action)`",
    () => once(action),
  );
  return { action, sendWelcome };
}

function sending(times: number, send: () => unknown): Step[] {
  return Array.from({ length: times }, () =>
    step("`sendWelcome()`", () => send()),
  );
}

function returning(
  makeResult: () => unknown,
  times = 3,
): Case<typeof Answer> {
  return (answer, tools) => {
    const result = makeResult();
    if (result === undefined)
      tools.suppose("`action` returns `undefined`.");
    return sending(
      times,
      wrap(answer, tools, () => result).sendWelcome,
    );
  };
}

function returningTheSame(
  kind: string,
  makeResult: () => object,
): Case<typeof Answer> {
  return (answer, tools) => {
    const result = makeResult();
    tools.suppose(`The result of \`action\` is ${kind}.`);
    const { sendWelcome } = wrap(answer, tools, () => result);
    return sending(3, () =>
      described(
        sendWelcome() === result
          ? "the very same one"
          : "a different value",
      ),
    );
  };
}

function failingAtFirst(failures: number): Case<typeof Answer> {
  return (answer, tools) => {
    let runs = 0;
    const { sendWelcome } = wrap(answer, tools, () => {
      if (++runs <= failures) throw new Error(NO_NETWORK);
      return "sent";
    });
    return sending(failures + 3, sendWelcome);
  };
}

interface Pair {
  sameAction: boolean;
  turns: ("first" | "second")[];
}

function twoFunctions({
  sameAction,
  turns,
}: Pair): Case<typeof Answer> {
  return (answer, tools) => {
    const { action, sendWelcome } = wrap(answer, tools, () => "sent");
    const otherAction = tools.spy(
      "action",
      () => "saved",
      () => "calls the second function's action",
    );
    const second = tools.make(
      sameAction
        ? "A second function is made by `once(action)` too"
        : 'A second function is made by `once`, from an action that returns `"saved"`',
      () => answer.once(sameAction ? action : otherAction),
    );
    return turns.flatMap((turn) =>
      turn === "first"
        ? sending(1, sendWelcome)
        : step("The second function is called", () => second()),
    );
  };
}

const results = [
  ...["sent", undefined, null, 0, false, "", NaN].map((result) =>
    returning(() => result),
  ),
  returning(() => ["ada", "ben"]),
  returning(() => []),
  returning(None),
  returningTheSame("an array", () => ["ada", "ben"]),
  returningTheSame("a function", () => () => "cancelled"),
];

export default check<typeof Answer>({
  exports: ["once"],
  describeError: (error) =>
    error instanceof Error && error.message === NO_NETWORK
      ? "the error from `action`"
      : undefined,
  rules: {
    result: {
      judges: ["result"],
      alsoIn: ["retry", "separate"],
      cases: results,
    },
    lazy: { judges: ["calls"], cases: [returning(() => "sent", 0)] },
    once: {
      judges: ["calls"],
      alsoIn: ["retry", "separate"],
      cases: results,
    },
    retry: { cases: [1, 2, 4].map(failingAtFirst) },
    separate: {
      cases: every(
        {
          sameAction: [false, true],
          turns: lists(["first", "second"] as const, 3),
        },
        twoFunctions,
      ),
    },
  },
});
