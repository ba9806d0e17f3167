import { None, Some, type Option } from "option-defaults";

export function makeLayer<Picture>(load: () => Picture) {
  const slot = None<Picture>();
  let failed = false;

  function picture(): Option<Picture> {
    if (failed) return None();
    try {
      return Some(slot.getOrInsertWith(load));
    } catch {
      failed = true;
      return None();
    }
  }

  function retry(): void {
    failed = false;
  }

  return { picture, retry };
}
