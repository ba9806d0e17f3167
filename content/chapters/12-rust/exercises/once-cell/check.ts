import {
  act,
  anyOrder,
  check,
  code,
  described,
  every,
  step,
} from "option-defaults/check";
import type { Case, Step, Tools } from "option-defaults/check";
import type * as Answer from "./solution.ts";

const ANY_VALUES = [null, undefined, 0, "", false];

/** A new cell, and the steps that use it. `made` is what `factory` returns. */
function newCell(
  { OnceCell }: typeof Answer,
  { spy, make, suppose }: Tools,
  made: unknown,
) {
  if (made === undefined) suppose("`factory` returns `undefined`.");
  const factory = spy("factory", () => made);
  const region = make(
    "`region` is a new `OnceCell`",
    () => new OnceCell<unknown>(),
  );
  return {
    region,
    factory,
    init: step("`region.getOrInit(factory)`", () =>
      region.getOrInit(factory),
    ),
    get: step("`region.get()`", () => region.get()),
    set: (value: unknown): Step =>
      step(code`region.set(${value})`, () => region.set(value)),
  };
}

type Cell = ReturnType<typeof newCell>;

function using(
  made: unknown,
  stepsOf: (cell: Cell) => ReturnType<Case<typeof Answer>>,
): Case<typeof Answer> {
  return (answer, tools) => stepsOf(newCell(answer, tools, made));
}

/** Fills a cell with each unusual value, by `set` and by `getOrInit`, and then takes some steps. */
function holdingAnyValue(
  stepsOf: (cell: Cell, value: unknown) => Step[],
): Case<typeof Answer>[] {
  return every(
    { value: ANY_VALUES, filler: ["set", "getOrInit"] },
    ({ value, filler }) =>
      filler === "set"
        ? using("jp", (cell) => [
            cell.set(value),
            ...stepsOf(cell, value),
          ])
        : using(value, (cell) => [
            cell.init,
            ...stepsOf(cell, value),
          ]),
  );
}

function holdingAnObject(
  words: string,
  read: (cell: Cell) => unknown,
): Case<typeof Answer> {
  return using("jp", (cell) => {
    const value = { name: "eu" };
    return [
      cell.set(value),
      step(words, () =>
        described(
          read(cell) === value
            ? "the very object that was stored"
            : "a copy, or some other value",
        ),
      ),
    ];
  });
}

const tampering = using("jp", ({ region, set, get, init }) => [
  anyOrder(3, [
    get,
    set("eu"),
    act("`region.get().take()`", () => region.get().take()),
    act(
      '`insert("us")` on the Option that `region.get()` returns',
      () => region.get().insert("us"),
    ),
    init,
  ]),
]);

const twoCells: Case<typeof Answer> = (answer, tools) => {
  const { set, get, init } = newCell(answer, tools, "jp");
  const second = tools.make(
    "A second cell is made",
    () => new answer.OnceCell<string>(),
  );
  return [
    anyOrder(2, [
      set("eu"),
      get,
      init,
      step("`get()` on the second cell", () => second.get()),
      step('`set("us")` on the second cell', () => second.set("us")),
    ]),
  ];
};

export default check<typeof Answer>({
  exports: ["OnceCell"],
  rules: {
    init: {
      alsoIn: ["set", "separate"],
      cases: ["jp", ...ANY_VALUES].map((made) =>
        using(made, ({ init }) => [init, init, init]),
      ),
    },
    set: {
      alsoIn: ["separate"],
      cases: [
        using("jp", ({ set, init }) => [set("eu"), set("us"), init]),
        using("jp", ({ set, init }) => [
          anyOrder(3, [set("eu"), set("us"), init]),
        ]),
        ...holdingAnyValue(({ set, init }) => [set("us"), init]),
        ...holdingAnyValue(({ set, init }, value) => [
          init,
          set(value),
        ]),
        holdingAnObject(
          "`region.getOrInit(factory)`",
          ({ region, factory }) => region.getOrInit(factory),
        ),
      ],
    },
    get: {
      alsoIn: ["private", "separate"],
      cases: [
        using("jp", ({ set, get, init }) => [
          anyOrder(3, [get, set("eu"), set("us"), init]),
        ]),
        ...holdingAnyValue(({ get, set, init }) => [
          get,
          get,
          set("us"),
          get,
          init,
        ]),
        holdingAnObject(
          "The value inside `region.get()`",
          ({ region }) => region.get().unwrap(),
        ),
      ],
    },
    private: { cases: [tampering] },
    separate: { cases: [twoCells] },
  },
});
