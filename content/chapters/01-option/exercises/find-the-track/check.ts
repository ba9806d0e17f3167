import { None, Some } from "option-defaults";
import { check, show } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["position"], {
  "Gives Some of the title's first index": ({ position }, t) => {
    const index = t.each([2, 1, 0, 3]);
    const title = t.word();
    const before = Array.from({ length: index }, () => t.word());
    const playlist = [
      ...before,
      title,
      t.each([t.word(), t.word(), t.word(), title]),
    ];
    t.given({ playlist, title });
    t.equal(
      "the result",
      position(playlist, title),
      Some(index),
      (got) => {
        if (typeof got === "number")
          return "That is a bare number. Wrap an index in `Some`.";
        if (show(got) === show(Some(title)))
          return "That is the title. The caller wants its index in the playlist.";
        if (
          playlist.at(-1) === title &&
          show(got) === show(Some(index + 1))
        )
          return "The title is there twice, and that is the later one. Give the first.";
        return (
          index === 0 &&
          show(got) === "None" &&
          "The first track is at index 0, which is falsy but is still a position."
        );
      },
    );
  },

  "Gives None for a title that is not there": ({ position }, t) => {
    const title = t.word();
    const playlist = t
      .each([[t.word(), t.word()], [], [`${title} (live)`]])
      .slice();
    t.given({ playlist, title });
    t.equal(
      "the result",
      position(playlist, title),
      None(),
      (got) => {
        if (got === (None as unknown))
          return "That is the function `None`. Call it to make an empty Option: `None()`.";
        if (playlist.length === 1 && show(got) === "Some(0)")
          return "That track has a longer title. Compare whole titles.";
        return (
          show(got) === "Some(-1)" &&
          "`-1` is how a search says “not found”, but to an Option it is a number like any other. Test for it yourself."
        );
      },
    );
  },
});
