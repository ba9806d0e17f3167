// Breaks: nearest
// Mistake: `translate` tries only the exact locale. It never falls
// back to the language or to `"en"`.
import { Option } from "option-defaults";

export function translate(
  locale: string,
  lookUp: (locale: string) => Option<string>,
): Option<string> {
  const language = locale.slice(0, 2);
  return lookUp(locale) ?? lookUp(language) ?? lookUp("en");
}
