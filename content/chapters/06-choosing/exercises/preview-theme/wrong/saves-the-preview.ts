// Mistake: It asks `saved` first, and fills it from the preview. It
// is the other way round: the preview comes first, and `saved` is its
// fallback.
import { Option } from "option-defaults";

export function currentTheme(
  preview: Option<string>,
  saved: Option<string>,
  load: () => string,
): string {
  return saved.getOrInsertWith(() => preview.unwrapOrElse(load));
}
