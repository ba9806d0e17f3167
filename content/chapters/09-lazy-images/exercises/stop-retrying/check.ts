import { None, Some } from "option-defaults";
import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

function failingOnce(picture: string) {
  let attempts = 0;
  return () => {
    if (++attempts === 1) throw new Error("missing");
    return picture;
  };
}

export default check<typeof Solution>(["makeLayer"], {
  "Remembers a failure": ({ makeLayer }, t) => {
    const load = t.spy("load", failingOnce(t.word()));
    t.given("picture() twice; the first load throws");
    const layer = makeLayer(load);
    t.ran(load, 0, "It loaded before anyone asked for the picture.");
    const pictures = [layer.picture(), layer.picture()];
    t.ran(
      load,
      1,
      (count) =>
        count > 1 &&
        "The failure was not remembered. A factory that throws stores nothing, so the slot looks as if it had never been tried.",
    );
    t.equal("what it gave", pictures, [None(), None()]);
  },

  "Tries again after retry()": ({ makeLayer }, t) => {
    const picture = t.word();
    const load = t.spy("load", failingOnce(picture));
    const layer = makeLayer(load);
    t.given("a failed load, retry(), then picture()");
    layer.picture();
    layer.retry();
    t.ran(
      load,
      1,
      "`retry` should only forget. The layer may be off screen by now, so leave the loading to `picture`.",
    );
    t.equal(
      "the picture",
      layer.picture(),
      Some(picture),
      (got: unknown) => {
        if (got === picture)
          return "That is the bare picture. Wrap it in `Some`, so that `picture()` always gives an Option.";
        return (
          load.calls.length === 1 &&
          "The failure is still remembered, so nothing was loaded. `retry` must clear it."
        );
      },
    );
  },

  "Keeps a good picture, even after retry()": ({ makeLayer }, t) => {
    const picture = t.word();
    const load = t.spy("load", () => picture);
    const layer = makeLayer(load);
    t.given("retry(), picture() twice, retry(), then picture()");
    t.attempt(
      () => layer.retry(),
      (error) =>
        error.includes("None") &&
        "Nothing has been tried yet, so there is nothing to unwrap.",
    );
    layer.picture();
    layer.picture();
    t.skipped(load, "the picture was loaded", 1);
    layer.retry();
    t.equal("the picture", layer.picture(), Some(picture));
    t.ran(
      load,
      1,
      "`retry` threw away a good picture, and any edits with it. Forget only a failure.",
    );
  },
});
