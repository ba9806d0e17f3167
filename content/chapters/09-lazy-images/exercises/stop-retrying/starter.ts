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

// Try it.
const tree = makeLayer(() => {
  console.log("loading tree.png");
  throw new Error("tree.png is missing");
});
for (const frame of [1, 2, 3]) {
  console.log("frame", frame, tree.picture());
}
