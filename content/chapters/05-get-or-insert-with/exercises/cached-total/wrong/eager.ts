// Breaks: lazy
import { None } from "option-defaults";

export function makeCart(price: (items: string[]) => number) {
  const items: string[] = [];
  const known = None<number>();
  return {
    add(item: string): void {
      items.push(item);
      known.take();
    },
    total: () => known.getOrInsert(price(items)),
  };
}
