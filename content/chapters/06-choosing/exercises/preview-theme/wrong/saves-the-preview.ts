// Feedback: The preview was saved
import { Option } from "option-defaults";

export function currentTheme(
  preview: Option<string>,
  saved: Option<string>,
  load: () => string,
): string {
  return saved.getOrInsertWith(() => preview.unwrapOrElse(load));
}
