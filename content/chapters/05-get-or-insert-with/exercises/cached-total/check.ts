import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const tooSoon =
  "The cart was priced before anyone asked for the total. Leave that to `total()`.";

export default check<typeof Solution>(["makeCart"], {
  "Prices once while the items stay the same": ({ makeCart }, t) => {
    const amount = t.each([t.number(), 0]);
    const price = t.spy(
      "price",
      (items: string[]) => items.length * amount,
    );
    t.given(`a new cart worth ${amount}: add(), total(), total()`);
    const cart = makeCart(price);
    cart.add(t.word());
    t.ran(price, 0, tooSoon);
    const totals = t.attempt(
      () => [cart.total(), cart.total()],
      () =>
        price.calls.some((args) => args.length === 0) &&
        "`price` got no items, because a factory is called with no arguments. Make the whole call inside an arrow.",
    );
    t.equal(
      "the pair of totals",
      totals,
      [amount, amount],
      () =>
        price.calls.length === 0 &&
        "The cart was never priced. Any number in the slot, even 0, counts as a total: only an empty slot runs the factory.",
    );
    if (!t.steps.some(({ fate }) => fate === "wasted"))
      t.ran(
        price,
        1,
        amount === 0
          ? "A total of 0 was taken for no total. Ask whether there is one, not whether it is truthy."
          : "The items had not changed. Keep the total in a slot that outlives the call, and price only when it is empty.",
      );
    t.skipped(price, "the total was known", 1);
  },

  "Prices again after an item is added": ({ makeCart }, t) => {
    const each = t.number();
    const price = t.spy(
      "price",
      (items: string[]) => items.length * each,
    );
    t.given(`items at ${each} each: total(), add(), add(), total()`);
    const cart = makeCart(price);
    t.equal(
      "the empty cart's total",
      cart.total(),
      0,
      () =>
        price.calls.length === 0 &&
        "This cart gave a total that it never worked out. Make the slot inside `makeCart`, so that each cart has its own.",
    );
    cart.add(t.word());
    cart.add(t.word());
    t.ran(price, 1, (count) => count > 1 && tooSoon);
    t.equal(
      "the new total",
      cart.total(),
      2 * each,
      (got) =>
        got === 0 &&
        "That is the old total. A full slot never refreshes itself: empty it when the items change.",
    );
    t.ran(price, 2);
  },
});
