import { check, falsy, spy } from "option-defaults/check";

const pricing = (each: number) => [
  "let offline = false;",
  spy(
    "price(items: string[])",
    'if (offline) throw new Error("offline");',
    `return items.length * ${each};`,
  ),
  "const cart = makeCart(price);",
];
const operations = [
  "cart.total()",
  'cart.add("tea");',
  'cart.add("jam");',
];

export default check({
  exports: ["makeCart"],
  requirements: {
    "With one cart": [
      {
        setup: [...pricing(3), 'cart.add("bun");'],
        operations,
        upTo: 4,
      },
    ],
    "With a total of 0": [3, 0].map((each) => ({
      setup: pricing(each),
      operations: operations.slice(0, 2),
      upTo: 4,
    })),
    "When pricing fails": [
      {
        setup: pricing(3),
        operations: [
          ...operations.slice(0, 2),
          "offline = !offline;",
        ],
        upTo: 5,
      },
    ],
    "With two carts": [
      {
        setup: [...pricing(3), "const other = makeCart(price);"],
        operations: [
          ...operations.slice(0, 2),
          "other.total()",
          'other.add("jam");',
        ],
        upTo: 3,
      },
    ],
  },
  notes: {
    falsy: {
      ...falsy(/→ gives 0$/, "a total of `0`"),
      extra: /^price/,
    },
    "only-repeats": {
      only: /add\(("\w+")\)[^]*add\(\1\)/,
      say: "It goes wrong only when the same item is added twice. Every `add` changes the cart, and so its total.",
    },
    swallows: {
      expected: /^throws/,
      actual: /^gives/,
      missing: /^$/,
      say: "The error was swallowed. The caller has to hear of it.",
    },
    "no-second-try": {
      only: /offline = !/,
      missing: /^price/,
      say: "After `price` had thrown, the next call did not try again. The work counts as done only once it has returned.",
    },
    "too-soon": {
      line: /\.add|makeCart/,
      extra: /^price/,
      say: "The cart was priced before anyone asked for the total. Leave that to `total()`.",
    },
    "no-items": {
      extra: /^price\(undefined/,
      say: "`price` got no items. If it is passed as the factory itself, it gets no arguments: make the whole call inside an arrow.",
    },
    "other-items": {
      extra: /^price/,
      missing: /^price/,
      say: "`price` must be given all the items in this cart.",
    },
    "prices-again": {
      extra: /^price/,
      say: "Nothing had been added since the cart was last priced, so that total still held. It has to be kept until the next `add`.",
    },
    "not-priced": {
      missing: /^price/,
      say: "These items had never been priced. A total holds only until the next `add`, and a new cart has none: an empty slot is what makes the factory run.",
    },
  },
});
