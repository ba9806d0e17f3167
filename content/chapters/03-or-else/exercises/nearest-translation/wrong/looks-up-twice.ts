// Breaks: lazy
// Mistake: After `translate` has found the file with the message, it
// loads that file a second time.
import { None, Option } from "option-defaults";

export function translate(
  locale: string,
  lookUp: (locale: string) => Option<string>,
): Option<string> {
  const language = locale.slice(0, 2);
  for (const file of [locale, language, "en"]) {
    if (lookUp(file).isSome()) return lookUp(file);
  }
  return None();
}
