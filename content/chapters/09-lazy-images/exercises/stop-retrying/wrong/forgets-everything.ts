// Breaks: nothing-failed
// Mistake: `retry()` forgets a good picture as well as a failure, so
// the picture is loaded again.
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
    slot.take();
  }

  return { picture, retry };
}
