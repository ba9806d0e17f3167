// Breaks: retry
// Mistake: After a failure, `retry()` calls `load` itself, without
// waiting for the next `picture()`.
import { None, Some, type Option } from "option-defaults";

export function makeLayer<Picture>(load: () => Picture) {
  const slot = None<Option<Picture>>();

  function picture(): Option<Picture> {
    slot.getOrInsertWith(() => {
      try {
        return Some(load());
      } catch {
        return None();
      }
    });
    return slot.flatten();
  }

  function retry(): void {
    if (slot.takeIf((result) => result.isNone()).isSome()) picture();
  }

  return { picture, retry };
}
