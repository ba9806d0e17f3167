// Breaks: remember
// Mistake: A good picture is remembered, but a failure is not. While
// the file is missing, every `picture()` loads again.
import { None, Some, type Option } from "option-defaults";

export function makeLayer<Picture>(load: () => Picture) {
  const slot = None<Picture>();

  function picture(): Option<Picture> {
    try {
      return Some(slot.getOrInsertWith(load));
    } catch {
      return None();
    }
  }

  function retry(): void {
    // Forget a failure.
  }

  return { picture, retry };
}
