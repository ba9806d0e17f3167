// Breaks: nothing-failed
// Mistake: A `retry()` with no failure to forget is saved up, so a
// later failure is tried again without being asked.
import { None, Some, type Option } from "option-defaults";

export function makeLayer<Picture>(load: () => Picture) {
  const slot = None<Picture>();
  let tries = 1;

  function picture(): Option<Picture> {
    if (tries === 0) return None();
    try {
      return Some(slot.getOrInsertWith(load));
    } catch {
      tries--;
      return None();
    }
  }

  function retry(): void {
    tries++;
  }

  return { picture, retry };
}
