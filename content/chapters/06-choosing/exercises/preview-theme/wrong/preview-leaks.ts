// Breaks: unchanged
// Mistake: During a preview, `currentTheme` stores the previewed
// theme in an empty `saved`.
import { Option } from "option-defaults";

export function currentTheme(
  preview: Option<string>,
  saved: Option<string>,
  load: () => string,
): string {
  const theme = preview.or(saved).unwrapOrElse(load);
  saved.getOrInsert(theme);
  return theme;
}
