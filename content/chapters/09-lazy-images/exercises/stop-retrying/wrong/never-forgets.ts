// Breaks: retry
// Mistake: `retry()` has no effect, so a failure is remembered for
// ever.
import { None, Some, type Option } from "option-defaults";

export function makeLayer<Picture>(load: () => Picture) {
  const slot = None<Option<Picture>>();

  function picture(): Option<Picture> {
    return slot.getOrInsertWith(() => {
      try {
        return Some(load());
      } catch {
        return None();
      }
    });
  }

  function retry(): void {}

  return { picture, retry };
}
