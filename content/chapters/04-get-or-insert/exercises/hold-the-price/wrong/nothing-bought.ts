// Breaks: hold
// Mistake: `total` stores no price when `quantity` is 0.
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  if (quantity === 0) return 0;
  return held.getOrInsert(priceNow) * quantity;
}
