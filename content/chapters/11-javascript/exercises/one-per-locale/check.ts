import {
  check,
  code,
  described,
  lists,
  look,
  step,
} from "option-defaults/check";
import type { Case, Step, Tools } from "option-defaults/check";
import type * as Answer from "./solution.ts";

type Formats = Parameters<typeof Answer.formatPrice>[2];
type Price = [amount: number, locale: string];

const AMOUNT = 1250.75;
// Two of the locales have the same language, and each of the three writes the amount differently.
const PRICES: Price[] = [
  [AMOUNT, "en-GB"],
  [AMOUNT, "de-DE"],
  [AMOUNT, "de-CH"],
  [0, "en-GB"],
];

/** Real formatters are slow to make, so every case gets the same ones. */
const formatters = new Map<string, Intl.NumberFormat>();

function creator({ spy }: Tools) {
  return spy("create", (locale: string) => {
    const formatter =
      formatters.get(locale) ?? new Intl.NumberFormat(locale);
    formatters.set(locale, formatter);
    return formatter.format;
  });
}

function emptyMap({ suppose }: Tools): Formats {
  suppose("`formats` is an empty Map.");
  return new Map();
}

function mapWithEuros({ suppose }: Tools): Formats {
  suppose(
    '`formats` has one formatter, under `"de-DE"`, which writes 5 as `"5 euros"`.',
  );
  return new Map([["de-DE", (amount) => `${amount} euros`]]);
}

function formatting(
  { formatPrice }: typeof Answer,
  [amount, locale]: Price,
  formats: Formats,
  create: ReturnType<typeof creator>,
): Step {
  return step(
    code`formatPrice(${amount}, ${locale}, formats, create)`,
    () => formatPrice(amount, locale, formats, create),
  );
}

/** The Map's keys, and then what the formatter under each of them does. */
function inspecting(formats: Formats, locales: string[]): Step[] {
  return [
    look("The locales in `formats` afterwards", () =>
      [...formats.keys()].sort(),
    ),
    ...locales.map((locale) =>
      look(code`formats.get(${locale})(${AMOUNT})`, () => {
        const format = formats.get(locale);
        return typeof format === "function"
          ? format(AMOUNT)
          : described("the Map holds no function to call");
      }),
    ),
  ];
}

function pricing(
  makeMap: (tools: Tools) => Formats,
  prices: Price[],
  { thenLook = false } = {},
): Case<typeof Answer> {
  return (answer, tools) => {
    const formats = makeMap(tools);
    const create = creator(tools);
    const locales = new Set([
      ...formats.keys(),
      ...prices.map(([, locale]) => locale),
    ]);
    return [
      ...prices.map((price) =>
        formatting(answer, price, formats, create),
      ),
      ...(thenLook ? inspecting(formats, [...locales]) : []),
    ];
  };
}

const anotherMap: Case<typeof Answer> = (answer, tools) => {
  const create = creator(tools);
  const price: Price = [AMOUNT, "en-GB"];
  return [
    formatting(answer, price, emptyMap(tools), create),
    {
      ...formatting(answer, price, new Map(), create),
      words: "The same call, with a new, empty Map as `formats`",
    },
  ];
};

const ORDERS = [...lists(PRICES, 3), [...PRICES, ...PRICES]];

const fromEmpty = (options?: {
  thenLook: boolean;
}): Case<typeof Answer>[] =>
  ORDERS.map((prices) => pricing(emptyMap, prices, options));
const fromFilled = (options?: {
  thenLook: boolean;
}): Case<typeof Answer>[] =>
  lists(PRICES, 2).map((prices) =>
    pricing(mapWithEuros, prices, options),
  );

export default check<typeof Answer>({
  exports: ["formatPrice"],
  rules: {
    format: {
      judges: ["result"],
      alsoIn: ["once"],
      cases: fromEmpty(),
    },
    keep: {
      judges: ["state"],
      cases: [
        ...fromEmpty({ thenLook: true }),
        ...fromFilled({ thenLook: true }),
      ],
    },
    once: {
      judges: ["result", "calls"],
      cases: [...fromEmpty(), ...fromFilled(), anotherMap],
    },
  },
});
