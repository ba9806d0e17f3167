import { check, every, falsy } from "option-defaults/check";

export default check({
  exports: ["total"],
  requirements: {
    "With an empty slot": every(
      { price: [10, 7.5, 0], quantity: [3, 1, 0] },
      ({ price, quantity }) => [
        "const held = None<number>();",
        `total(held, ${price}, ${quantity})`,
        "held",
        "total(held, 15, 2)",
        "total(held, 4, 5)",
      ],
    ),
    "With a price held already": every(
      { price: [10, 0], now: [15, 4, 0] },
      ({ price, now }) => [
        `const held = Some(${price});`,
        `total(held, ${now}, 3)`,
        "held",
      ],
    ),
  },
  notes: {
    falsy: falsy(/Some\(0\)|held, 0,/, "a price of `0`"),
    "only-no-items": {
      only: /, 0\)/,
      say: "It goes wrong only for a quantity of 0. The customer has still seen the price, so it is still held.",
    },
    "not-a-number": {
      actual: /NaN/,
      say: "Something that is not a number was multiplied, such as an Option or `undefined`. Multiply the value that the slot holds.",
    },
    "not-held": {
      line: /^held$/,
      actual: /None/,
      say: "The slot is empty afterwards, so no price is held for next time. It has to be left with the price in it.",
    },
    "holds-another": {
      line: /^held$/,
      say: "The slot must hold the first price for one item, and nothing may change it afterwards.",
    },
    "charges-another": {
      line: /^total/,
      actual: /^gives \d/,
      say: "The total is the held price times the quantity, whatever the price is now.",
    },
  },
});
