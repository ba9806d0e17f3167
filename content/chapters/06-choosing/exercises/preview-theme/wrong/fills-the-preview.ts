// Explained as: changes-the-preview
import { Option } from "option-defaults";

export function currentTheme(
  preview: Option<string>,
  saved: Option<string>,
  load: () => string,
): string {
  return preview.getOrInsertWith(() => saved.getOrInsertWith(load));
}
