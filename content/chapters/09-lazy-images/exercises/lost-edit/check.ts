import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const unloaded = (path: string): Solution.Layer => ({
  image: { kind: "path", path },
});

export default check<typeof Solution>(["turn"], {
  "Loads once, and every turn lasts": ({ turn }, t) => {
    const path = `${t.word()}.png`;
    const layer = unloaded(path);
    const turns = [t.number(), t.number()];
    const load = t.spy("load", () => ({ angle: 0 }));
    t.given({ layer, turns });
    let angle = 0;
    for (const degrees of turns) {
      const before = angle;
      angle += degrees;
      turn(layer, degrees, load);
      const { image } = layer;
      t.equal(
        "the image's `kind`",
        image.kind,
        "loaded",
        (kind) =>
          kind === "path" &&
          "The layer still holds only its path. Assigning to a variable does not change the object it came from: assign to `layer.image`.",
      );
      t.equal(
        "the picture's angle",
        "picture" in image ? image.picture?.angle : undefined,
        angle,
        (got) => {
          if (got === before)
            return "The layer has a picture, but the edit did not reach it. Turn the stored picture, not a copy.";
          return (
            got === degrees &&
            "The second turn replaced the angle. Add to it."
          );
        },
      );
    }
    t.skipped(load, "the layer was loaded", 1);
    t.equal("what was loaded", load.calls.flat(), [path]);
  },

  "A failed load leaves the layer as it was": ({ turn }, t) => {
    const path = `${t.word()}.png`;
    const layer = unloaded(path);
    t.given(`${path} is missing`);
    t.throws("the turn", () =>
      turn(layer, t.number(), () => {
        throw new Error("missing");
      }),
    );
    t.equal(
      "the layer",
      layer,
      unloaded(path),
      "The layer changed although there was no picture. Change it only after `load` has returned.",
    );
  },
});
