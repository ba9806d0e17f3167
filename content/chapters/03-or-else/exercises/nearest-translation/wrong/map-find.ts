// Breaks: lazy
// Mistake: `translate` loads all three files every time, even when
// the first one has the message.
import { None, Option, Some } from "option-defaults";

export function translate(
  locale: string,
  lookUp: (locale: string) => Option<string>,
): Option<string> {
  const language = locale.slice(0, 2);
  return (
    [locale, language, "en"].map(lookUp).find((r) => r.isSome()) ??
    None()
  );
}

const greeting = translate("pt-BR", (locale) => {
  console.log(`loading ${locale}.json`);
  return Some(locale === "en" ? "Hello" : "Olá");
});
console.log(greeting);
