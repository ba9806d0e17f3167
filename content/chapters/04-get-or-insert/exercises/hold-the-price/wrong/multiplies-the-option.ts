// Breaks: total
// Mistake: `total` holds the first price correctly, but its result is
// always `NaN`, which is what arithmetic gives for something that is
// not a number.
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  held.getOrInsert(priceNow);
  return held * quantity;
}
