// Breaks: theme
import { Option } from "option-defaults";

export function currentTheme(
  preview: Option<string>,
  saved: Option<string>,
  load: () => string,
): string {
  return preview.orElse(() => saved.getOrInsertWith(load));
}
