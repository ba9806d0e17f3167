import { Option } from "option-defaults";
import { check, type Case } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const noOption = (error: string) => {
  if (error.includes("return an Option, but got a function"))
    return "The factory gives another function back without calling it. Make the call inside the factory.";
  return (
    error.includes("return an Option, but got undefined") &&
    "An arrow with braces gives nothing unless it says `return`."
  );
};

/** Translates where the first `misses` places lack the message. */
function tryWith(
  misses: number,
  t: Case<unknown>,
  { translate }: typeof Solution,
) {
  const locale = t.each(["pt-BR", "fr-CA", "de-AT"]);
  const places = [locale, locale.slice(0, 2), "en"];
  const messages = new Map(
    places.slice(misses).map((place) => [place, t.word()]),
  );
  const lookUp = t.spy("lookUp", (place: string) =>
    Option.fromNullable(messages.get(place)),
  );
  t.given({ locale, messages });
  const result = t.attempt(() => translate(locale, lookUp), noOption);
  const needed = places.slice(0, misses + 1);
  t.equal(
    "the result",
    result,
    Option.fromNullable([...messages.values()][0]),
    () =>
      lookUp.calls.some((args) => args.length === 0) &&
      "`orElse` calls its factory with no arguments, so `lookUp` got no locale. Wrap the call in an arrow.",
  );
  if (misses < 2)
    t.skipped(lookUp, "the message had been found", needed.length);
  t.equal("the list of look-ups", lookUp.calls.flat(), needed);
}

export default check<typeof Solution>(["translate"], {
  "Stops at the locale if it has the message": (answer, t) =>
    tryWith(0, t, answer),
  "Tries the language next, and stops there": (answer, t) =>
    tryWith(1, t, answer),
  "Tries English last": (answer, t) => tryWith(2, t, answer),
  "Gives None if all three lack it": (answer, t) =>
    tryWith(3, t, answer),
});
