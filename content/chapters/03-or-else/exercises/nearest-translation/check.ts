import { Option } from "option-defaults";
import { call, check, step, type Case } from "option-defaults/check";
import type * as Answer from "./solution.ts";

/** The message in each file that has it. */
type Files = Record<string, string>;

function translating(
  locale: string,
  files: Files,
): Case<typeof Answer> {
  return ({ translate }, { spy }) => {
    const lookUp = spy("lookUp", (file: string) =>
      Option.fromNullable(files[file]),
    );
    return [call("translate", translate, locale, lookUp)];
  };
}

/** A locale that is its own language may be looked up once or twice, so no spy counts the calls. */
function withNoRegion(
  facts: string,
  files: Files,
): Case<typeof Answer> {
  return ({ translate }, { suppose }) => {
    suppose(facts);
    const lookUp = (file: string): Option<string> =>
      Option.fromNullable(files[file]);
    return [
      step('`translate("pt", lookUp)`', () =>
        translate("pt", lookUp),
      ),
    ];
  };
}

const found = [
  translating("pt-BR", { "pt-BR": "Oi", pt: "Olá", en: "Hello" }),
  translating("pt-BR", { pt: "Olá", en: "Hello" }),
  translating("pt-BR", { en: "Hello" }),
  translating("pt-BR", { "pt-BR": "Oi" }),
  translating("pt-BR", { pt: "Olá" }),
  translating("de-AT", { "de-AT": "Servus", en: "Hello" }),
  translating("de-AT", { de: "Hallo", en: "Hello" }),
  translating("pt", { pt: "Olá", en: "Hello" }),
  translating("de-AT", { "de-AT": "", de: "Hallo" }),
  translating("de-AT", { de: "", en: "Hello" }),
  translating("de-AT", { en: "" }),
];
const notFound = translating("pt-BR", {});

export default check<typeof Answer>({
  exports: ["translate"],
  rules: {
    nearest: {
      judges: ["result"],
      cases: [
        ...found,
        withNoRegion(
          '`lookUp("pt")` returns `None`, and `lookUp("en")` returns `Some("Hello")`.',
          { en: "Hello" },
        ),
      ],
    },
    missing: {
      judges: ["result"],
      cases: [
        notFound,
        withNoRegion("`lookUp` returns `None` for every locale.", {}),
      ],
    },
    lazy: { judges: ["calls"], cases: [...found, notFound] },
  },
});
