// Mistake: It holds the first total, whatever the quantity is later.
// Hold the price of one item, and multiply afterwards.
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  return held.getOrInsert(priceNow * quantity);
}
