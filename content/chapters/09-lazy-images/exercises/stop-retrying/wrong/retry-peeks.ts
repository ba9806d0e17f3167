// Breaks: remember
// Mistake: When the layer has not been tried yet, `retry()` calls
// `load` itself.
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
    if (picture().isNone()) slot.take();
  }

  return { picture, retry };
}
