// Explained as: not-priced
import { None } from "option-defaults";

export function makeCart(price: (items: string[]) => number) {
  const items: string[] = [];
  const known = None<number>();
  return {
    add: (item: string) => items.push(item),
    total: () => known.getOrInsertWith(() => price(items)),
  };
}
