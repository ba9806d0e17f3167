// Breaks: nearest
// Mistake: `translate` treats an empty string as no message, and
// carries on searching.
import { None, Option } from "option-defaults";

export function translate(
  locale: string,
  lookUp: (locale: string) => Option<string>,
): Option<string> {
  const language = locale.slice(0, 2);
  for (const file of [locale, language, "en"]) {
    const message = lookUp(file);
    if (message.unwrapOr("")) return message;
  }
  return None();
}
