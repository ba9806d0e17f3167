// Breaks: nearest
import { Option } from "option-defaults";

export function translate(
  locale: string,
  lookUp: (locale: string) => Option<string>,
): Option<string> {
  const language = locale.slice(0, 2);
  const near = () => lookUp(language),
    english = () => lookUp("en");
  return lookUp(locale)
    .orElse(() => near)
    .orElse(() => english);
}
