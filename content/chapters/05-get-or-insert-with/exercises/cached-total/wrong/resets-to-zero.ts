// Breaks: up-to-date
// Mistake: After an `add`, the cart takes its total to be 0, and
// never calls `price` for the new items.
import { None } from "option-defaults";

export function makeCart(price: (items: string[]) => number) {
  const items: string[] = [];
  const t = None<number>();
  return {
    add(i) {
      items.push(i);
      t.insert(0);
    },
    total() {
      return t.getOrInsertWith(() => price(items));
    },
  };
}
