// Explained as: eager-argument
import { Option } from "option-defaults";

export function currentTheme(
  preview: Option<string>,
  saved: Option<string>,
  load: () => string,
): string {
  return preview.unwrapOr(saved.getOrInsertWith(load));
}
