import { None, Option, Some } from "option-defaults";

export function total(
  held: Option<number>,
  priceNow: number,
  quantity: number,
): number {
  return priceNow * quantity;
}

const held = None<number>();
console.log("2 at first:", total(held, 10, 2), held);
console.log("2 after a rise:", total(held, 15, 2), held);
