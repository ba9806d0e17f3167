import { None, Some, type Option } from "option-defaults";

export function makeLayer<Picture>(load: () => Picture) {
  const slot = None<Option<Picture>>();

  function picture(): Option<Picture> {
    slot.getOrInsertWith(() => {
      try {
        return Some(load());
      } catch {
        return None();
      }
    });
    return slot.flatten();
  }

  function retry(): void {
    slot.takeIf((result) => result.isNone());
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
