// Breaks: lazy
// Mistake: `total()` calls `price` every time, even when nothing has
// been added since the last total.
import { None, Option, Some } from "option-defaults";

export function makeCart(price: (items: string[]) => number) {
  const items: string[] = [];
  const cached = None<number>();
  return {
    add(item: string): void {
      items.push(item);
    },
    total(): number {
      cached.take();
      return cached.getOrInsertWith(() => price(items));
    },
  };
}

const cart = makeCart((items) => {
  console.log("pricing", items.join(" and "));
  return items.length * 3;
});
cart.add("tea");
console.log(cart.total(), cart.total());
cart.add("jam");
console.log(cart.total(), cart.total());
