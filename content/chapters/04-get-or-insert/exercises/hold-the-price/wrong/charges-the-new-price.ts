// Breaks: total
// Mistake: `total` holds the first price correctly, but it always
// charges `priceNow`.
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  held.getOrInsert(priceNow);
  return priceNow * quantity;
}
