import { None } from "option-defaults";
import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const PATHS = ["sky", "house", "ring", "boat"];
const SCENE =
  "sky, house and ring (a hole) from 10 to 50; boat from 60 to 90";

const makeLayers = (): Solution.Layer[] =>
  PATHS.map((path) => {
    const [left, right] = path === "boat" ? [60, 90] : [10, 50];
    return { path, left, right, slot: None() };
  });

const open = (path: string) => ({
  hasInk: (x: number) =>
    path === "boat"
      ? x >= 60 && x <= 90
      : path !== "ring" && x >= 10 && x <= 50,
});

export default check<typeof Solution>(["layerAt"], {
  "Finds the topmost ink, leaving the list in order": (
    { layerAt },
    t,
  ) => {
    const [x, path] = t.each([
      [30, "house"],
      [10, "house"],
      [50, "house"],
      [70, "boat"],
      [55, undefined],
    ]);
    const layers = makeLayers();
    t.given(`a click at ${x}; ${SCENE}`);
    t.equal(
      "the layer",
      layerAt(layers, x, open)?.path,
      path,
      (got) => {
        if (got === "ring")
          return "The ring has a hole there. Being between `left` and `right` is not enough: ask the picture.";
        if (got === "sky")
          return "The house is on top of the sky. Search from the end of the list.";
        return (
          (x === 10 || x === 50) &&
          "`left` and `right` are both part of the layer."
        );
      },
    );
    t.equal(
      "the list",
      layers.map((layer) => layer.path),
      PATHS,
      "`reverse` changes the array itself. Use `toReversed` or `findLast`.",
    );
  },

  "Loads only what the answer needs, once": ({ layerAt }, t) => {
    const x = t.number(11, 49);
    const load = t.spy("load", open);
    const layers = makeLayers();
    t.given(`two clicks at ${x}; ${SCENE}`);
    layerAt(layers, x, load);
    t.equal(
      "what was loaded",
      load.calls.flat(),
      ["ring", "house"],
      (got) => {
        if (got.includes("boat"))
          return "The click is outside the boat, which `left` and `right` tell you for free. Test them before asking for the picture.";
        return (
          got.includes("sky") &&
          "The sky is under the one that was hit, so it cannot be the answer. Search from the top, and stop at the first hit."
        );
      },
    );
    t.ensure(
      layers.filter(({ slot }) => slot.isSome()).length === 2,
      { expected: "two full slots", actual: "a different number" },
      "The loaded pictures were not kept in their slots, so the next click will load them again.",
    );
    layerAt(layers, x, load);
    t.skipped(load, "the pictures were in their slots", 2);
  },
});
