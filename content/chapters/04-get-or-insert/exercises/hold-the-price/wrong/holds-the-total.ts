// Breaks: total
// Mistake: `total` stores the whole total in `held` instead of the
// price of one item. When `held` has a value, it returns that value
// and ignores `quantity`.
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  return held.getOrInsert(priceNow * quantity);
}
