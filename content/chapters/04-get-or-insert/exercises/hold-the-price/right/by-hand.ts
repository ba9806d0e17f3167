import { Option } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  if (held.isNone()) held.insert(priceNow);
  return held.unwrap() * quantity;
}
