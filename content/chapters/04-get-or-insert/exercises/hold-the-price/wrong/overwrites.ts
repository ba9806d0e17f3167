// Mistake: It stores the price now on every call, so a held price
// changes. Store it only when the slot is empty.
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  return held.insert(priceNow) * quantity;
}
