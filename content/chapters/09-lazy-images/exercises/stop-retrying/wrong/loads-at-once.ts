// Breaks: remember
// Mistake: Unless the layer has its picture, `retry()` calls `load`
// itself, without waiting for the next `picture()`.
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

  function retry(): void {
    slot.takeIf((result) => result.isNone());
    picture();
  }

  return { picture, retry };
}
