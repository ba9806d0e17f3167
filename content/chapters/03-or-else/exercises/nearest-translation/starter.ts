import { None, Option, Some } from "option-defaults";

export function translate(
  locale: string,
  lookUp: (locale: string) => Option<string>,
): Option<string> {
  const language = locale.slice(0, 2);
  const exact = lookUp(locale);
  const near = lookUp(language);
  const english = lookUp("en");
  return exact.orElse(() => near).orElse(() => english);
}

const greeting = translate("pt-BR", (locale) => {
  console.log(`loading ${locale}.json`);
  return Some(locale === "en" ? "Hello" : "Olá");
});
console.log(greeting);
