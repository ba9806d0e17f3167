// Breaks: separate
// Mistake: All carts share one stored total, so a cart can return the
// total of another cart.
import { None } from "option-defaults";

const known = None<number>();

export function makeCart(price: (items: string[]) => number) {
  const items: string[] = [];
  return {
    add(item: string): void {
      items.push(item);
      known.take();
    },
    total(): number {
      return known.getOrInsertWith(() => price(items));
    },
  };
}
