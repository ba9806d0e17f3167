import { check, type Requirement } from "option-defaults/check";
import type * as Solution from "./solution.ts";

function present(
  values: unknown[],
  why: string,
): Requirement<typeof Solution> {
  return ({ Some }, t) => {
    const [value, fallback] = [t.each(values), t.word()];
    t.given({ value, fallback });
    t.equal(
      "`Some(value).isSome()`",
      Some(value).isSome(),
      true,
      (seen) => seen === false && why,
    );
    t.equal(
      "`Some(value).unwrapOr(fallback)`",
      Some(value).unwrapOr(fallback),
      value,
      (seen) => seen === fallback && why,
    );
  };
}

export default check<typeof Solution>(["Some", "None"], {
  "Some gives its value, and None the fallback": (
    { Some, None },
    t,
  ) => {
    const [value, fallback] = [t.word(), t.word()];
    t.given({ value, fallback });
    t.equal("`Some(value).isSome()`", Some(value).isSome(), true);
    t.equal(
      "`Some(value).unwrapOr(fallback)`",
      Some(value).unwrapOr(fallback),
      value,
    );
    t.equal(
      "`None().isSome()`",
      None().isSome(),
      false,
      (seen) =>
        seen === true &&
        "`None()` counts as present too. It must build something that no `Some` does, not even `Some(undefined)`. A field that holds `undefined` still exists.",
    );
    t.equal(
      "`None().unwrapOr(fallback)`",
      None().unwrapOr(fallback),
      fallback,
    );
  },

  '0, "" and false are present': present(
    [0, "", false, NaN],
    "A falsy value was taken for no value. `||`, `!`, `Boolean` and `if` test truthiness, which is a question about the value, not the slot.",
  ),

  "null and undefined are present": present(
    [null, undefined],
    "`??` and a comparison with `undefined` still ask the value whether it is there. Record presence apart from the value, and use that in both methods.",
  ),
});
