// Breaks: total
// Mistake: `total` always charges `priceNow`, and never stores a
// price in `held`.
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  return priceNow * quantity;
}
