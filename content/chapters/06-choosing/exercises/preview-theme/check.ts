import { None, Option, Some } from "option-defaults";
import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["currentTheme"], {
  "With no preview, loads once and keeps the theme": (
    { currentTheme },
    t,
  ) => {
    const [preview, saved] = [None<string>(), None<string>()];
    const theme = t.word();
    const load = t.spy("load", () => theme);
    t.given("no preview, nothing saved, and two calls");
    const first = t.attempt(
      () => currentTheme(preview, saved, load),
      (error) =>
        error.includes(
          "orElse() needs its function to return an Option",
        ) &&
        "`orElse` takes and gives Options. Here the fallback and the result are plain values, so choose the lazy method that gives the value.",
    );
    t.equal("the theme", first, theme);
    t.equal("`saved` afterwards", saved, Some(theme), () =>
      t.steps.some(({ method }) => method === "getOrInsertWith") &&
      preview.isNone()
        ? "`getOrInsertWith` filled some other slot. `or` and `orElse` give a new Option, and filling that does not fill `saved`."
        : "The loaded theme was not kept in `saved`.",
    );
    t.equal(
      "`preview` afterwards",
      preview,
      None(),
      "The preview slot was filled. The outer method should leave its slot alone.",
    );
    t.equal("the theme", currentTheme(preview, saved, load), theme);
    t.skipped(load, "the theme was saved", 1);
  },

  "With a preview, gives it and touches nothing": (
    { currentTheme },
    t,
  ) => {
    const [theme, before] = [t.word(), t.each([null, t.word()])];
    const [preview, saved] = [
      Some(theme),
      Option.fromNullable(before),
    ];
    const load = t.spy("load", () => t.word());
    t.given({ preview, saved });
    t.equal(
      "the theme",
      currentTheme(preview, saved, load),
      theme,
      (got) =>
        got === before && "The saved theme won. Ask `preview` first.",
    );
    t.skipped(load, "there was a preview");
    t.equal(
      "`saved` afterwards",
      saved,
      Option.fromNullable(before),
      (got) =>
        got.unwrapOr("") === theme &&
        "The preview was saved, though the user was only trying it.",
    );
    t.equal("`preview` afterwards", preview, Some(theme));
  },
});
