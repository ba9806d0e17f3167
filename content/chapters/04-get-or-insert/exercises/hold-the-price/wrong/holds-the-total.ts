// Feedback: The slot holds the total
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  return held.getOrInsert(priceNow * quantity);
}
