// Breaks: lazy
// Mistake: `translate` loads the `"en"` file every time, even when it
// has already found the message.
import { Option } from "option-defaults";

export function translate(
  locale: string,
  lookUp: (locale: string) => Option<string>,
): Option<string> {
  const language = locale.slice(0, 2);
  return lookUp(locale)
    .orElse(() => lookUp(language))
    .or(lookUp("en"));
}
