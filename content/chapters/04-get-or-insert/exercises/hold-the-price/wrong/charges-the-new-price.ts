// Mistake: It holds the first price, but always charges the price
// now. Multiply the value that the slot holds.
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  held.getOrInsert(priceNow);
  return priceNow * quantity;
}
