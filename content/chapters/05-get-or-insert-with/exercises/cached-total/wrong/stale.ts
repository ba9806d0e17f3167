// Breaks: up-to-date
// Mistake: The cart keeps its first total for ever, even after more
// items are added.
import { None } from "option-defaults";

export function makeCart(price: (items: string[]) => number) {
  const items: string[] = [];
  const known = None<number>();
  return {
    add: (item: string) => items.push(item),
    total: () => known.getOrInsertWith(() => price(items)),
  };
}
