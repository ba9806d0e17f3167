import { act, anyOrder, check, step } from "option-defaults/check";
import type {
  AnyOrder,
  Case,
  Step,
  Tools,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

type File = "there" | "missing";

const MISSING = "tree.png is missing";

function sceneOf(
  start: File,
  { makeLayer }: typeof Answer,
  { spy, suppose, make }: Tools,
) {
  let file = start;
  /** Whether a load has thrown since the last `retry()`. */
  let hasFailed = false;
  if (file === "missing")
    suppose("The file is missing, so `load` throws.");
  const load = spy("load", () => {
    hasFailed = file === "missing";
    if (hasFailed) throw new Error(MISSING);
    return { file: "tree.png" };
  });
  const tree = make("The layer `tree` is made", () =>
    makeLayer(load),
  );
  const retry = act("`tree.retry()`", () => {
    hasFailed = false;
    tree.retry();
  });
  return {
    makeSecond: () =>
      make("A second layer is made", () => makeLayer(load)),
    picture: step("`tree.picture()`", () => tree.picture()),
    retry,
    retryAfterFailure: { ...retry, when: () => hasFailed },
    changeFile: act(
      () =>
        file === "missing"
          ? "The file is put back"
          : "The file goes missing",
      () => (file = file === "missing" ? "there" : "missing"),
    ),
  };
}

function story(
  file: File,
  steps: (
    scene: ReturnType<typeof sceneOf>,
  ) => Step[] | [...Step[], AnyOrder],
): Case<typeof Answer> {
  return (answer, tools) => steps(sceneOf(file, answer, tools));
}

const FILES: File[] = ["there", "missing"];
const threeFrames = FILES.map((file) =>
  story(file, ({ picture }) => [picture, picture, picture]),
);

export default check<typeof Answer>({
  exports: ["makeLayer"],
  describeError: (error) =>
    error instanceof Error && error.message === MISSING
      ? "the error from `load`"
      : undefined,
  rules: {
    picture: {
      judges: ["result"],
      alsoIn: ["retry", "nothing-failed", "separate"],
      cases: threeFrames,
    },
    remember: {
      judges: ["calls"],
      alsoIn: ["retry", "nothing-failed", "separate"],
      cases: [
        ...threeFrames,
        story("there", ({ retry, picture }) => [retry, picture]),
        ...FILES.map((file) =>
          story(file, (it) => [
            it.picture,
            it.changeFile,
            it.picture,
          ]),
        ),
      ],
    },
    retry: {
      alsoIn: ["nothing-failed"],
      cases: [
        story("missing", (it) => [
          it.picture,
          anyOrder(5, [
            it.picture,
            it.retryAfterFailure,
            it.changeFile,
          ]),
        ]),
        story("missing", (it) => [it.picture, it.retry, it.retry]),
      ],
    },
    "nothing-failed": {
      cases: [
        story("there", (it) => [anyOrder(4, [it.picture, it.retry])]),
        story("missing", (it) => [
          anyOrder(5, [it.picture, it.retry]),
        ]),
        story("missing", (it) => [
          ...[it.picture, it.changeFile, it.retry, it.picture],
          anyOrder(3, [it.picture, it.retry, it.changeFile]),
        ]),
      ],
    },
    separate: {
      cases: FILES.map((file) =>
        story(file, ({ picture, retry, makeSecond }) => {
          const second = makeSecond();
          return [
            anyOrder(3, [
              picture,
              retry,
              step("`picture()` on the second layer", () =>
                second.picture(),
              ),
              act("`retry()` on the second layer", () =>
                second.retry(),
              ),
            ]),
          ];
        }),
      ),
    },
  },
});
