// Breaks: total
// Mistake: `total` treats a held price of 0 as no price, and replaces
// it with `priceNow`.
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  return held.insert(held.unwrapOr(0) || priceNow) * quantity;
}
