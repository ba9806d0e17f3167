// Breaks: nearest
import { Option } from "option-defaults";

export function translate(
  locale: string,
  lookUp: (locale: string) => Option<string>,
): Option<string> {
  const language = locale.slice(0, 2);
  return lookUp(locale)
    .orElse(() => {
      lookUp(language);
    })
    .orElse(() => lookUp("en"));
}
