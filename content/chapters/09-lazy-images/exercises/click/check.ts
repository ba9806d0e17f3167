import { None, Some } from "option-defaults";
import {
  check,
  code,
  described,
  lists,
  look,
  step,
} from "option-defaults/check";
import type { Case, Step, Tools } from "option-defaults/check";
import type * as Answer from "./solution.ts";

interface Shape {
  left: number;
  right: number;
  hole?: number;
  isLoaded?: boolean;
}

const PATHS = ["sky.png", "house.png", "tree.png", "boat.png"];

// Each is named for what a click at 30 finds.
const INK: Shape = { left: 10, right: 50 };
const HOLE: Shape = { left: 10, right: 50, hole: 30 };
const MISSES: Shape[] = [
  { left: 110, right: 150 },
  { left: 0, right: 20 },
];
const EDGES: Shape[] = [
  { left: 30, right: 50 },
  { left: 10, right: 30 },
  { left: 31, right: 50 },
  { left: 10, right: 29 },
];
const LOADED = [INK, HOLE].map((shape) => ({
  ...shape,
  isLoaded: true,
}));

function wordsFor(
  { left, right, hole, isLoaded }: Shape,
  index: number,
  count: number,
): string {
  const path = code`${PATHS[index]}`;
  const subject =
    index > 0
      ? `On top of that, ${path}`
      : `The ${count > 1 ? "bottom" : "only"} layer, ${path},`;
  const ink =
    hole === undefined ? "ink everywhere" : `no ink at ${hole}`;
  const loaded = isLoaded ? " Its picture is loaded already." : "";
  return `${subject} runs from ${left} to ${right}, with ${ink}.${loaded}`;
}

const pathOf = (layer: Answer.Layer): string => layer.path;

function sceneOf(
  shapes: Shape[],
  { layerAt }: typeof Answer,
  { spy, suppose }: Tools,
) {
  if (shapes.length === 0) suppose("`layers` is empty.");
  const files = shapes.map((shape, index) => {
    const { left, right, hole, isLoaded } = shape;
    suppose(wordsFor(shape, index, shapes.length));
    const picture = {
      hasInk: (x: number) => left <= x && x <= right && x !== hole,
    };
    const slot = isLoaded ? Some(picture) : None<typeof picture>();
    const layer: Answer.Layer = {
      path: PATHS[index] as string,
      left,
      right,
      slot,
    };
    return { layer, picture, isLoaded };
  });
  const layers = files.map(({ layer }) => layer);
  const load = spy("load", (path: string) => {
    const file = files[PATHS.indexOf(path)];
    if (!file) throw new Error(`There is no file called ${path}`);
    file.isLoaded = true;
    return file.picture;
  });
  const isInOrder = (): boolean =>
    files.every(({ layer }, index) => layers[index] === layer);

  return {
    // Once the list has been changed, a wrong answer to a later click
    // would be no new mistake.
    click: (x: number): Step =>
      step(
        `\`layerAt(layers, ${x}, load)\``,
        () => {
          const hit = layerAt(layers, x, load);
          return hit?.path
            ? described(`the layer ${code`${hit.path}`}`)
            : hit;
        },
        isInOrder,
      ),
    order: look("The paths in `layers` afterwards", () =>
      layers.map(pathOf),
    ),
    slots: look("The loaded pictures afterwards", () => {
      const lost = files.find(
        ({ layer, picture, isLoaded }) =>
          isLoaded && !layer.slot.isSomeAnd((it) => it === picture),
      );
      return described(
        lost
          ? `${code`${lost.layer.path}`} is not in its layer's \`slot\``
          : "each is in its layer's `slot`",
      );
    }),
  };
}

function inEach(
  stacks: Shape[][],
  steps: (scene: ReturnType<typeof sceneOf>) => Step[],
): Case<typeof Answer>[] {
  return stacks.map(
    (shapes) => (answer, tools) =>
      steps(sceneOf(shapes, answer, tools)),
  );
}

const SMALL = lists([INK, HOLE, ...MISSES], 2).filter(
  ({ length }) => length > 0,
);
const UNLOADED = [
  ...SMALL,
  [],
  ...EDGES.map((edge) => [edge]),
  ...lists([INK, HOLE, MISSES[0] as Shape], 3).filter(
    ({ length }) => length === 3,
  ),
  ...lists([INK, HOLE], 4).filter(({ length }) => length === 4),
];
const PARTLY_LOADED = lists([INK, HOLE, ...LOADED], 2).filter(
  (shapes) => shapes.some(({ isLoaded }) => isLoaded),
);
const ALL = [
  ...UNLOADED,
  ...PARTLY_LOADED,
  ...EDGES.map((edge) => [INK, edge]),
];

export default check<typeof Answer>({
  exports: ["layerAt"],
  // A load too few shows as a wrong answer, which is the first rule's
  // business.
  optional: ["load"],
  rules: {
    topmost: {
      judges: ["result"],
      alsoIn: ["keep"],
      cases: inEach(ALL, ({ click }) => [30, 40, 0, 300].map(click)),
    },
    unchanged: {
      judges: ["state"],
      cases: inEach(ALL, ({ click, order }) => [click(30), order]),
    },
    "only-needed": {
      judges: ["calls"],
      alsoIn: ["topmost", "keep"],
      cases: inEach(UNLOADED, ({ click }) => [click(30)]),
    },
    // No `judges`: an answer that misses a hit loads the layers
    // below it, without breaking this rule.
    keep: {
      cases: inEach(ALL, ({ click, slots }) => [
        click(30),
        slots,
        click(40),
        click(300),
        slots,
      ]),
    },
  },
});
