// Breaks: keep
// Mistake: `currentTheme` never stores the loaded theme in `saved`.
import { Option } from "option-defaults";

export function currentTheme(
  preview: Option<string>,
  saved: Option<string>,
  load: () => string,
): string {
  return preview.or(saved).unwrapOrElse(load);
}
