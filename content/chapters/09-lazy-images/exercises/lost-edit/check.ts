import {
  act,
  check,
  code,
  described,
  look,
} from "option-defaults/check";
import type { Case, Step, Tools } from "option-defaults/check";
import type * as Answer from "./solution.ts";

type Image = Answer.Layer["image"];

const MISSING = "no such file";
const unloaded = (): Image => ({ kind: "path", path: "tree.png" });
const loaded = (): Image => ({
  kind: "loaded",
  picture: { angle: 30 },
});

function sceneOf(
  image: Image,
  { turn }: typeof Answer,
  { given, spy }: Tools,
) {
  let isMissing = false;
  const layer = given<Answer.Layer>("layer", { image });
  const load = spy("load", (path: string) => {
    if (isMissing || path !== "tree.png") throw new Error(MISSING);
    return { angle: 5 };
  });
  // An answer may leave the path on a loaded image, so the other
  // fields are looked at by themselves.
  const picture = (): unknown =>
    "picture" in layer.image ? layer.image.picture : undefined;
  return {
    turnBy: (degrees: number): Step =>
      act(code`turn(${layer}, ${degrees}, ${load})`, () =>
        turn(layer, degrees, load),
      ),
    kind: look("`layer.image` afterwards", () =>
      layer.image.kind === "loaded" && picture()
        ? described('the kind `"loaded"`, with a picture')
        : layer.image,
    ),
    angle: look("`layer.image.picture` afterwards", picture),
    whole: look("`layer.image` afterwards", () => layer.image),
    loseFile: act("The file goes missing", () => (isMissing = true)),
    restoreFile: act(
      "The file is put back",
      () => (isMissing = false),
    ),
  };
}

type Scene = ReturnType<typeof sceneOf>;

function story(
  image: () => Image,
  steps: (scene: Scene) => Step[],
): Case<typeof Answer> {
  return (answer, tools) => steps(sceneOf(image(), answer, tools));
}

const TURNS = [
  [10, 20, -45],
  [-50, 0],
  [400, 10],
];
const ALL_TURNS = [...TURNS, [0, 400]];

/** Several turns of each kind of layer, with the same steps after every turn. */
function turning(
  series: number[][],
  afterEach: (scene: Scene) => Step[],
): Case<typeof Answer>[] {
  return series.flatMap((turns) =>
    [unloaded, loaded].map((image) =>
      story(image, (it) =>
        turns.flatMap((degrees) => [
          it.turnBy(degrees),
          ...afterEach(it),
        ]),
      ),
    ),
  );
}

export default check<typeof Answer>({
  exports: ["turn"],
  // A load too few leaves the layer unloaded, which is the first
  // rule's business.
  optional: ["load"],
  describeError: (error) =>
    error instanceof Error && error.message === MISSING
      ? "the error from `load`"
      : undefined,
  rules: {
    loaded: {
      judges: ["state"],
      alsoIn: ["failed-load"],
      cases: turning(ALL_TURNS, ({ kind }) => [kind]),
    },
    turned: {
      judges: ["state"],
      alsoIn: ["failed-load"],
      cases: turning(ALL_TURNS, ({ angle }) => [angle]),
    },
    // An answer that skips a first turn of 0 loads late, but still
    // only once.
    "load-once": {
      judges: ["calls"],
      cases: turning(TURNS, () => []),
    },
    "failed-load": {
      cases: [
        story(
          unloaded,
          ({ loseFile, restoreFile, turnBy, whole, kind, angle }) => [
            ...[loseFile, turnBy(10), whole],
            ...[restoreFile, turnBy(20), kind, angle],
          ],
        ),
        story(unloaded, ({ loseFile, turnBy, whole }) => [
          loseFile,
          turnBy(10),
          turnBy(10),
          whole,
        ]),
      ],
    },
  },
});
