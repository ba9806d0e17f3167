// Breaks: lazy
// Mistake: `currentTheme` loads a theme into an empty `saved` even
// during a preview, when that theme is not needed.
import { Option } from "option-defaults";

export function currentTheme(
  preview: Option<string>,
  saved: Option<string>,
  load: () => string,
): string {
  return preview.unwrapOr(saved.getOrInsertWith(load));
}
