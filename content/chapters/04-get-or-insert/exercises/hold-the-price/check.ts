import { None, Some } from "option-defaults";
import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["total"], {
  "Stores the price in an empty slot": ({ total }, t) => {
    const held = None<number>();
    const [priceNow, quantity] = [t.number(), t.number(2, 9)];
    t.given({ held, priceNow, quantity });
    t.equal(
      "the total",
      total(held, priceNow, quantity),
      priceNow * quantity,
      (got) =>
        Number.isNaN(got) &&
        "Something in the sum is not a number. An Option cannot be multiplied: `getOrInsert` takes a plain price, and gives one.",
    );
    t.equal("the slot afterwards", held, Some(priceNow), () => {
      if (held.isNone())
        return "Nothing was stored in the caller's slot, so the next call would use a new price.";
      return (
        held.unwrap() === priceNow * quantity &&
        "The slot holds the total, but the quantity may change. Store the price of one, and multiply afterwards."
      );
    });
  },

  "Keeps and uses a price that is already held": ({ total }, t) => {
    const price = t.each([t.number(), 0]);
    const held = Some(price);
    const [priceNow, quantity] = [t.number(), t.number(2, 9)];
    t.given({ held, priceNow, quantity });
    const result = total(held, priceNow, quantity);
    t.equal(
      "the slot afterwards",
      held,
      Some(price),
      "The held price was replaced or removed. Store a price only when the slot is empty.",
    );
    t.equal(
      "the total",
      result,
      price * quantity,
      (got) =>
        got === priceNow * quantity &&
        "That is the total at the new price. Multiply the price that the slot holds.",
    );
  },
});
