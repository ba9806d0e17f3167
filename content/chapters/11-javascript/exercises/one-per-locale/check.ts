import { check, show } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const formatFor = (name: string) => (amount: number) =>
  `${amount} ${name}`;

export default check<typeof Solution>(["formatPrice"], {
  "Makes and keeps a formatter for each new locale": (
    { formatPrice },
    t,
  ) => {
    const formats = new Map<string, (amount: number) => string>();
    const create = t.spy("create", formatFor);
    t.given("an empty Map, then two different locales");
    for (const locale of [t.word(), t.word()]) {
      const amount = t.number();
      const price = t.attempt(
        () => formatPrice(amount, locale, formats, create),
        (error) => {
          if (error.includes("getOrInsertWith"))
            return "On a Map, the lazy method is called `getOrInsertComputed`.";
          if (typeof formats.get(locale) === "string")
            return "`create(locale)` ran on the spot, and the formatter was then called as if it were the factory. Pass `create` itself.";
          return (
            formats.has(locale) &&
            error.includes("is not a function") &&
            "The formatter was stored, but something else was called. `set` gives the Map, not the value."
          );
        },
      );
      t.equal(
        "the price",
        price,
        `${amount} ${locale}`,
        (got) =>
          typeof got === "function" &&
          "The factory was stored in place of the formatter. `getOrInsert` stores its argument as it is; `getOrInsertComputed` calls it.",
      );
      t.ensure(
        formats.get(locale)?.(1) === `1 ${locale}`,
        {
          expected: `its formatter under "${locale}"`,
          actual: show(formats),
        },
        !formats.has(locale)
          ? "The Map has nothing under that locale. Reading from a Map does not add to it, and nor does assigning to a variable or to `formats[locale]`."
          : undefined,
      );
    }
    t.ran(create, 2);
  },

  "Uses a formatter that is already there": ({ formatPrice }, t) => {
    const [locale, name, amount] = [t.word(), t.word(), t.number()];
    const formats = new Map([[locale, formatFor(name)]]);
    const create = t.spy("create", formatFor);
    t.given({ amount, locale, formats });
    t.equal(
      "the price",
      formatPrice(amount, locale, formats, create),
      `${amount} ${name}`,
    );
    t.skipped(create, "the Map had that locale");
  },
});
