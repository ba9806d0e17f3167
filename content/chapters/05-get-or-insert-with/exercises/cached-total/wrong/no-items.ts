// Breaks: up-to-date
// Mistake: `total()` calls `price` without the list of items.
import { None } from "option-defaults";

export function makeCart(price: (items: string[]) => number) {
  const items: string[] = [];
  const t = None<number>();
  return {
    add(i) {
      items.push(i);
      t.take();
    },
    total() {
      return t.getOrInsertWith(price);
    },
  };
}
