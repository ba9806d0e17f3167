import { check, falsy, spy } from "option-defaults/check";

const translating = (
  locale: string,
  files: Record<string, string>,
) => [
  `const files: any = ${JSON.stringify(files).replace(/[:,]/g, "$& ")};`,
  spy(
    "lookUp(locale: string)",
    "return locale in files ? Some(files[locale]) : None();",
  ),
  `translate("${locale}", lookUp)`,
];

export default check({
  exports: ["translate"],
  // A locale with no region is its own language, and need not be tried twice.
  optional: ["lookUp"],
  requirements: {
    "When the locale or its language has the message": [
      translating("pt-BR", { "pt-BR": "Oi" }),
      translating("pt-BR", { pt: "Olá" }),
      translating("pt-BR", { "pt-BR": "Oi", pt: "Olá", en: "Hi" }),
      translating("de-AT", { de: "Hallo", en: "Hi" }),
      translating("de-AT", { "de-AT": "", de: "Hallo" }),
      translating("de-AT", { de: "", en: "Hi" }),
    ],
    "When only English has it, or nothing does": [
      translating("pt-BR", { en: "Hi" }),
      translating("de-AT", { en: "" }),
      translating("pt-BR", {}),
      translating("pt", { en: "Hi" }),
    ],
  },
  notes: {
    falsy: falsy(/: ""/, 'a message of `""`'),
    "no-locale": {
      extra: /^lookUp\(undefined/,
      say: "`lookUp` was called with no locale. If it is passed as the factory itself, it gets no arguments: make the whole call inside an arrow.",
    },
    "wrong-locale": {
      extra: /^lookUp/,
      missing: /^lookUp/,
      say: 'The files to try are the locale, then its language, then `"en"`.',
    },
    "looks-on": {
      extra: /^lookUp/,
      say: "Each file may be loaded once, and only if those before it had nothing. Put each later call where a value can skip it, and keep its result.",
    },
    "stops-short": {
      missing: /^lookUp/,
      say: 'It gave up while there was still a file to try: the locale, then its language, then `"en"`.',
    },
    "invents-a-message": {
      expected: /^gives None/,
      say: "When no file has the message, the answer is `None()`.",
    },
    order: {
      actual: /^$/,
      say: 'The nearest file comes first: the locale, then its language, then `"en"`.',
    },
  },
});
