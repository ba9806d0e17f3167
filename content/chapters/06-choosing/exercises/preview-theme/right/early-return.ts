import { Option } from "option-defaults";

export function currentTheme(
  preview: Option<string>,
  saved: Option<string>,
  load: () => string,
): string {
  if (preview.isSome()) return preview.unwrap();
  return saved.getOrInsertWith(load);
}
