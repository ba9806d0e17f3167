// Breaks: remember
// Mistake: Every `retry()` calls `load` itself, whether or not
// anything has failed.
import { None, Some, type Option } from "option-defaults";

export function makeLayer<Picture>(load: () => Picture) {
  const slot = None<Option<Picture>>();

  function tryLoad(): Option<Picture> {
    try {
      return Some(load());
    } catch {
      return None();
    }
  }

  function picture(): Option<Picture> {
    return slot.getOrInsertWith(tryLoad);
  }

  function retry(): void {
    slot.replace(tryLoad());
  }

  return { picture, retry };
}
