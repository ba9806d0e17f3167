// Breaks: total
// Mistake: `total` charges `priceNow` whenever that is lower than the
// held price.
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  return Math.min(held.getOrInsert(priceNow), priceNow) * quantity;
}
