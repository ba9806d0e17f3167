// Breaks: retry
// Mistake: Once `retry()` has been called after a failure, no later
// failure is remembered. So every `picture()` loads again until a
// load works.
import { None, Some, type Option } from "option-defaults";

export function makeLayer<Picture>(load: () => Picture) {
  const slot = None<Picture>();
  let failed = false;
  let shouldRetry = false;

  function picture(): Option<Picture> {
    if (failed && !shouldRetry) {
      return None();
    }
    try {
      return Some(slot.getOrInsertWith(load));
    } catch {
      failed = true;
      return None();
    }
  }

  function retry(): void {
    if (failed) {
      shouldRetry = true;
    }
  }

  return { picture, retry };
}
