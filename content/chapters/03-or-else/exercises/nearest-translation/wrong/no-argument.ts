// Breaks: nearest
// Mistake: When the locale has no message, `translate` calls `lookUp`
// without a locale, so the file for the language is never tried.
import { Option } from "option-defaults";

export function translate(
  locale: string,
  lookUp: (locale: string) => Option<string>,
): Option<string> {
  const language = locale.slice(0, 2);
  return lookUp(locale)
    .orElse(lookUp)
    .orElse(() => lookUp("en"));
}
