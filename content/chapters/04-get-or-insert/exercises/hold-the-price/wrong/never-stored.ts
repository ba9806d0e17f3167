// Mistake: It uses a held price if there is one, but never stores
// one. The fallback has to be kept in the slot.
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  return held.unwrapOr(priceNow) * quantity;
}
