// Breaks: up-to-date
// Mistake: After an `add`, `total()` calls `price` for the new items
// alone, and adds the result to the old total.
import { None } from "option-defaults";

export function makeCart(price: (items: string[]) => number) {
  const items: string[] = [];
  const cached = None<number>();
  let priced = 0;
  let running = 0;
  return {
    add(item: string): void {
      items.push(item);
      cached.take();
    },
    total(): number {
      return cached.getOrInsertWith(() => {
        running += price(items.slice(priced));
        priced = items.length;
        return running;
      });
    },
  };
}
