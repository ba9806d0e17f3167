// Breaks: picture
// Mistake: When the load works, `picture()` returns the picture
// itself, with no `Some` around it.
import { None, Some, type Option } from "option-defaults";

export function makeLayer<Picture>(load: () => Picture) {
  const slot = None<Option<Picture>>();

  function picture(): Option<Picture> {
    slot.getOrInsertWith(() => {
      try {
        return load();
      } catch {
        return None();
      }
    });
    return slot.unwrap();
  }

  function retry(): void {
    slot.takeIf((result) => result.isNone?.());
  }

  return { picture, retry };
}
