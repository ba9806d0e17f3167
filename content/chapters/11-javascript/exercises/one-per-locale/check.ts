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
      t.equal(
        "the price",
        formatPrice(amount, locale, formats, create),
        `${amount} ${locale}`,
      );
      t.ensure(
        formats.get(locale)?.(1) === `1 ${locale}`,
        {
          expected: `its formatter under "${locale}"`,
          actual: show(formats),
        },
        formats.has(locale)
          ? undefined
          : "The Map has nothing under that locale. Reading from a Map, or assigning to a variable, does not add to it.",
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
