// Explained as: loads-at-once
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

// Try it.
const tree = makeLayer(() => {
  console.log("loading tree.png");
  throw new Error("tree.png is missing");
});
for (const frame of [1, 2, 3]) {
  console.log("frame", frame, tree.picture());
}
