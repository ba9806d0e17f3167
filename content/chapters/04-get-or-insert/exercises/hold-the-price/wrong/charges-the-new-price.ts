// Feedback: the total at the new price
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  held.getOrInsert(priceNow);
  return priceNow * quantity;
}
