import { None, Option } from "option-defaults";

export function translate(
  locale: string,
  lookUp: (locale: string) => Option<string>,
): Option<string> {
  const language = locale.slice(0, 2);
  for (const candidate of [locale, language, "en"]) {
    const message = lookUp(candidate);
    if (message.isSome()) return message;
  }
  return None();
}
