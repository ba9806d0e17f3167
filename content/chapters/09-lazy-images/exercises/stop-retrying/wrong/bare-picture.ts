// Explained as: wrong-shape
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
