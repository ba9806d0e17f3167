// Breaks: unchanged
// Mistake: When there is no preview, `currentTheme` stores the saved
// theme in `preview`, as if the user were previewing it.
import { Option } from "option-defaults";

export function currentTheme(
  preview: Option<string>,
  saved: Option<string>,
  load: () => string,
): string {
  return preview.getOrInsertWith(() => saved.getOrInsertWith(load));
}
