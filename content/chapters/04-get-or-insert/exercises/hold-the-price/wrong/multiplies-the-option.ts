// Explained as: not-a-number
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  held.getOrInsert(priceNow);
  return held * quantity;
}
