import { anyOrder, check, code, step } from "option-defaults/check";
import type {
  AnyOrder,
  Case,
  Step,
  Tools,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

const FAILURE = "no price";

function sceneOf({ Slot }: typeof Answer, { spy, make }: Tools) {
  const slot = make(
    "`slot` is a new `Slot`",
    () => new Slot<unknown>(),
  );
  const watched = (which: string, body: () => unknown) =>
    spy("factory", body, () => `calls the ${which} \`factory\``);
  const inner = watched("inner", () => 10);

  /** An outer call, whose `factory` does something that the words describe. */
  function outer(words: string, body: () => unknown): Step {
    return step(words, () =>
      slot.getOrInsertWith(watched("outer", body)),
    );
  }

  function tryToEnter(): unknown {
    try {
      return slot.getOrInsertWith(inner);
    } catch {
      return "refused";
    }
  }

  function fill(value: unknown): Step {
    const factory = spy("factory", () => value);
    return step(code`slot.getOrInsertWith(() => ${value})`, () =>
      slot.getOrInsertWith(factory),
    );
  }

  const failing = spy("factory", () => {
    throw new Error(FAILURE);
  });

  function withSecondSlot() {
    const second = make(
      "A second `Slot` is made",
      () => new Slot<unknown>(),
    );
    const factory = spy("factory", () => 30);
    const lead = "`slot.getOrInsertWith(factory)`, where `factory`";
    const middle = watched("second `Slot`'s", () =>
      slot.getOrInsertWith(inner),
    );
    return [
      outer(
        `${lead} calls \`getOrInsertWith(() => 10)\` on the second \`Slot\``,
        () => second.getOrInsertWith(inner),
      ),
      outer(
        `${lead} asks the second \`Slot\`, whose own \`factory\` calls \`slot.getOrInsertWith(() => 10)\``,
        () => second.getOrInsertWith(middle),
      ),
      outer(
        `${lead} fills the second \`Slot\`, and then calls \`slot.getOrInsertWith(() => 10)\``,
        () => [
          second.getOrInsertWith(
            watched("second `Slot`'s", () => 30),
          ),
          slot.getOrInsertWith(inner),
        ],
      ),
      outer(
        `${lead} asks the second \`Slot\`, whose own \`factory\` asks the second \`Slot\` again`,
        () =>
          second.getOrInsertWith(
            watched("second `Slot`'s", () =>
              second.getOrInsertWith(inner),
            ),
          ),
      ),
      step("`getOrInsertWith(() => 30)` on the second `Slot`", () =>
        second.getOrInsertWith(factory),
      ),
    ];
  }

  return {
    fill,
    withSecondSlot,
    fail: step(
      "`slot.getOrInsertWith(factory)`, with a `factory` that throws",
      () => slot.getOrInsertWith(failing),
    ),
    enter: outer(
      "`slot.getOrInsertWith(() => slot.getOrInsertWith(() => 10))`",
      () => slot.getOrInsertWith(inner),
    ),
    enterTwice: outer(
      '`slot.getOrInsertWith(factory)`, where `factory` tries `slot.getOrInsertWith(() => 10)` twice and returns both results, with `"refused"` for an error',
      () => [tryToEnter(), tryToEnter()],
    ),
  };
}

function story(
  steps: (
    scene: ReturnType<typeof sceneOf>,
  ) => Step[] | [...Step[], AnyOrder],
): Case<typeof Answer> {
  return (answer, tools) => steps(sceneOf(answer, tools));
}

export default check<typeof Answer>({
  exports: ["Slot"],
  describeError(error) {
    if (typeof error === "string")
      return `the string ${code`${error}`}, which is not an \`Error\``;
    if (!(error instanceof Error)) return undefined;
    if (/re-entrant/i.test(error.message))
      return "an `Error` that says `re-entrant`";
    return error.message === FAILURE
      ? "the error from `factory`"
      : undefined;
  },
  rules: {
    keep: {
      alsoIn: ["refuse", "try-again", "separate"],
      cases: [10, 0, "", false, null, undefined].map((value) =>
        story(({ fill, fail }) => [
          fill(value),
          fill(20),
          fail,
          fill(30),
        ]),
      ),
    },
    refuse: {
      alsoIn: ["separate"],
      cases: [
        story(({ enter }) => [enter]),
        story(({ enterTwice, fill }) => [enterTwice, fill(20)]),
      ],
    },
    "try-again": {
      cases: [
        story((it) => [
          anyOrder(3, [
            it.fill(20),
            it.fail,
            it.enter,
            it.enterTwice,
          ]),
        ]),
      ],
    },
    separate: {
      alsoIn: ["refuse"],
      cases: [
        story((it) => [
          anyOrder(2, [...it.withSecondSlot(), it.fill(20)]),
        ]),
      ],
    },
  },
});
