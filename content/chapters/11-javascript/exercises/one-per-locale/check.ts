import { check, spy } from "option-defaults/check";

const setup = [
  spy(
    "create(locale: string)",
    "return (amount: number) => `${amount} in ${locale}`;",
  ),
  "const formats = new Map();",
];
const price = (amount: number, locale: string, map = "formats") =>
  `formatPrice(${amount}, "${locale}", ${map}, create)`;
const kept = "[...formats.keys()].sort()";

export default check({
  exports: ["formatPrice"],
  requirements: {
    "With an empty Map": [
      [...setup, price(5, "en-GB"), kept, 'formats.get("en-GB")(1)'],
      {
        setup,
        operations: [
          price(5, "en-GB"),
          price(0, "en-GB"),
          price(7.5, "en-US"),
          kept,
        ],
        upTo: 4,
      },
    ],
    "With a formatter there already": [
      [
        ...setup,
        'formats.set("de", () => "mine");',
        price(5, "de"),
        price(5, "fr"),
        price(5, "de"),
        kept,
      ],
      [...setup, price(5, "de"), price(5, "de", "new Map()")],
    ],
  },
  notes: {
    "not-kept": {
      line: /keys/,
      say: "The Map has to end up with one formatter for each locale that was used, under that locale, and keep those that it had.",
    },
    "keeps-another-thing": {
      line: /formats\.get/,
      say: "What the Map holds under the locale has to be the formatter itself.",
    },
    "no-locale": {
      extra: /^create/,
      missing: /^create/,
      say: "`create` has to be given the locale.",
    },
    "creates-again": {
      extra: /^create/,
      say: "One formatter for each locale is enough. Make one only when the Map has none, and use the one that you store.",
    },
    "never-creates": {
      missing: /^create/,
      say: "This Map had no formatter for that locale, so one had to be made.",
    },
    "not-a-formatter": {
      actual: /is not a function/,
      say: "What was called was not a formatter. Note that `set` gives the Map, and that `get` gives `undefined` until something is stored.",
    },
    "wrong-text": {
      actual: /^gives/,
      say: "The result is what this locale's formatter makes of this amount.",
    },
  },
});
