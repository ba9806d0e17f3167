// Breaks: lazy
// Mistake: The cart calls `price` at every `add`, whether or not
// anybody asks for the new total.
import { None } from "option-defaults";

export function makeCart(price: (items: string[]) => number) {
  const items: string[] = [];
  const known = None<number>();
  return {
    add(item: string): void {
      items.push(item);
      known.insert(price(items));
    },
    total: () => known.getOrInsertWith(() => price(items)),
  };
}
