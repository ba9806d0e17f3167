// Breaks: unchanged
// Mistake: During a preview, `currentTheme` stores the previewed
// theme in `saved`, whether or not `saved` has a theme already.
import { Option } from "option-defaults";

export function currentTheme(
  preview: Option<string>,
  saved: Option<string>,
  load: () => string,
): string {
  const theme = preview.or(saved).unwrapOrElse(load);
  saved.insert(theme);
  return theme;
}
