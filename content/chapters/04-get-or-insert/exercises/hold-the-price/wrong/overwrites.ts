// Breaks: total
// Mistake: `total` stores `priceNow` on every call and charges it, so
// the held price is overwritten.
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  return held.insert(priceNow) * quantity;
}
