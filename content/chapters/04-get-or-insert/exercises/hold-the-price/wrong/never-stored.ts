// Breaks: hold
// Mistake: `total` uses a held price if there is one, but it never
// stores a price in the caller's `held`.
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  return held.unwrapOr(priceNow) * quantity;
}
