// Feedback: The held price was replaced
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  return held.insert(priceNow) * quantity;
}
