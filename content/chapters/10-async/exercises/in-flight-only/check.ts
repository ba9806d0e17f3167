import {
  act,
  anyOrder,
  check,
  code,
  pending,
  step,
} from "option-defaults/check";
import type {
  AnyOrder,
  Case,
  Pending,
  Step,
  Tools,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

const OFFLINE = "offline";

/** A `refresh`, and the steps by which its fetches end, oldest first. */
function sceneOf(
  { makeRefresh }: typeof Answer,
  { spy, make }: Tools,
) {
  const fetches: Pending<string>[] = [];
  let ended = 0;
  const fetchNews = spy(
    "fetchNews",
    () => {
      const fetch = pending<string>();
      fetches.push(fetch);
      return fetch.promise;
    },
    () => `starts fetch ${fetches.length + 1}`,
  );
  const refresh = make("We create a new `refresh`", () =>
    makeRefresh(fetchNews),
  );
  const isInFlight = (): boolean => ended < fetches.length;

  return {
    makeSecond: () =>
      make("A second `refresh` is made", () =>
        makeRefresh(fetchNews),
      ),
    press: step("`refresh()`", () => refresh()),
    pressTwice: step(
      "`refresh()` is called twice, with no pause between",
      () => Promise.all([refresh(), refresh()]),
    ),
    pressAndRepeat: step(
      "A caller runs `refresh().then(refresh, refresh)`, to ask again the moment that it hears back",
      () =>
        refresh().then(
          () => refresh(),
          () => refresh(),
        ),
    ),
    succeed: act(
      () =>
        `Fetch ${ended + 1} succeeds with ${code`${`edition ${ended + 1}`}`}`,
      () => fetches[ended++]?.resolve(`edition ${ended}`),
      isInFlight,
    ),
    fail: act(
      () => `Fetch ${ended + 1} fails`,
      () => fetches[ended++]?.reject(new Error(OFFLINE)),
      isInFlight,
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
  exports: ["makeRefresh"],
  async: true,
  describeError: (error) =>
    error instanceof Error && error.message === OFFLINE
      ? "the error from the fetch"
      : undefined,
  rules: {
    share: {
      alsoIn: ["at-once", "separate"],
      cases: [
        story(({ press, succeed }) => [press, succeed]),
        story(({ press, succeed }) => [press, press, press, succeed]),
        story(({ press, pressTwice, succeed }) => [
          press,
          pressTwice,
          succeed,
        ]),
        story(({ pressTwice, succeed }) => [pressTwice, succeed]),
      ],
    },
    fresh: {
      alsoIn: ["at-once"],
      cases: [
        story((it) => [
          it.press,
          it.succeed,
          anyOrder(3, [it.press, it.pressTwice, it.succeed]),
        ]),
        story((it) => [
          it.press,
          it.press,
          it.succeed,
          anyOrder(3, [it.press, it.succeed]),
        ]),
        story((it) => [
          it.pressTwice,
          it.succeed,
          it.press,
          it.press,
          it.succeed,
        ]),
      ],
    },
    failure: {
      alsoIn: ["at-once"],
      cases: [
        // An unhandled rejection is told at the end of its case, so
        // the shortest comes first.
        story(({ press, fail }) => [press, fail]),
        story(({ press, fail, succeed }) => [
          anyOrder(5, [press, fail, succeed]),
        ]),
      ],
    },
    "at-once": {
      cases: [
        story((it) => [
          anyOrder(4, [
            it.press,
            it.pressAndRepeat,
            it.succeed,
            it.fail,
          ]),
        ]),
      ],
    },
    separate: {
      cases: [
        story(({ press, succeed, makeSecond }) => {
          const second = makeSecond();
          const pressSecond = step(
            "The second `refresh` is called",
            () => second(),
          );
          return [anyOrder(4, [press, pressSecond, succeed])];
        }),
      ],
    },
  },
});
