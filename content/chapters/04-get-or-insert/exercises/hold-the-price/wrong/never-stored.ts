// Feedback: Nothing was stored
import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  return held.unwrapOr(priceNow) * quantity;
}
