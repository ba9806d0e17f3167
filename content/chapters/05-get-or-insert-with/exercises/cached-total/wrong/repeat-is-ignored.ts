// Breaks: up-to-date
// Mistake: The cart keeps its old total when an item is added that is
// already in the cart.
import { None } from "option-defaults";

export function makeCart(price: (items: string[]) => number) {
  const items: string[] = [];
  const known = None<number>();
  return {
    add(item: string): void {
      if (!items.includes(item)) known.take();
      items.push(item);
    },
    total(): number {
      return known.getOrInsertWith(() => price(items));
    },
  };
}
