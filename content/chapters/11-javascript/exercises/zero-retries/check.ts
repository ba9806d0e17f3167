import { check, show } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const defaults = { name: "job", retries: 3, verbose: true };

export default check<typeof Solution>(["withDefaults"], {
  "Keeps real choices, 0 and false included": (
    { withDefaults },
    t,
  ) => {
    const options = {
      name: t.word(),
      retries: t.each([0, t.number(4, 9)]),
      verbose: t.each([true, false, true]),
    };
    t.given({ options });
    const result = withDefaults({ ...options });
    for (const key of ["retries", "verbose", "name"] as const)
      t.equal(
        `\`${key}\``,
        result[key],
        options[key],
        (got) =>
          !options[key] &&
          got === defaults[key] &&
          `\`${options[key]}\` is falsy, so a test for truthiness, such as \`||\`, takes it for missing.`,
      );
  },

  "Fills in what is absent or null": ({ withDefaults }, t) => {
    const options = t.each([
      {},
      { name: null, retries: null, verbose: null },
    ]);
    t.given({ options });
    t.equal(
      "the result",
      withDefaults(options),
      defaults,
      (got) =>
        show(got).includes("null") &&
        "`null` got through. A destructuring default replaces only `undefined`, and a spread replaces nothing; `??` replaces both.",
    );
  },

  "Replaces an empty name": ({ withDefaults }, t) => {
    t.given({ options: { name: "" } });
    t.equal(
      "`name`",
      withDefaults({ name: "" }).name,
      "job",
      (got) =>
        got === "" &&
        "An empty name was kept. Here a falsy value does mean missing, which is what `||` is for.",
    );
  },
});
