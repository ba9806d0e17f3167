// Breaks: theme
// Mistake: `currentTheme` prefers the saved theme to the preview. If
// `saved` is empty, it also stores the previewed theme there.
import { Option } from "option-defaults";

export function currentTheme(
  preview: Option<string>,
  saved: Option<string>,
  load: () => string,
): string {
  return saved.getOrInsertWith(() => preview.unwrapOrElse(load));
}
