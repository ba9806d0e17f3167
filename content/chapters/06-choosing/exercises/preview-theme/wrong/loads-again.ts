// Breaks: lazy
// Mistake: Whenever there is no preview, `currentTheme` calls `load`,
// even if `saved` already has a theme.
import { Option } from "option-defaults";

export function currentTheme(
  preview: Option<string>,
  saved: Option<string>,
  load: () => string,
): string {
  return preview.unwrapOrElse(() => saved.getOrInsert(load()));
}
