import {
  act,
  anyOrder,
  check,
  code,
  step,
} from "option-defaults/check";
import type { Case, Step, Tools } from "option-defaults/check";
import type * as Answer from "./solution.ts";

type Cart = ReturnType<typeof Answer.makeCart>;

const OFFLINE = "the price list is offline";
const PRICES: Record<string, number> = {
  tea: 3,
  jam: 4,
  "free sample": 0,
};
/** With this, an empty cart has an ordinary total, and 0 is shown only when it is the trouble. */
const DELIVERY = 5;

interface Shop {
  delivery: number;
  isOffline?(): boolean;
}

function openCart(
  { makeCart }: typeof Answer,
  { spy, make, suppose }: Tools,
  { delivery, isOffline }: Shop,
) {
  if (delivery > 0)
    suppose(
      `In this case, \`price\` adds up the items, plus ${delivery} for delivery.`,
    );
  const price = spy("price", (items: string[]) => {
    // The engine's own error would name code that the reader cannot see.
    if (!Array.isArray(items))
      throw new TypeError("price() needs the list of items.");
    if (isOffline?.()) throw new Error(OFFLINE);
    return items.reduce(
      (sum, item) => sum + (PRICES[item] ?? NaN),
      delivery,
    );
  });
  const cart = make("`cart` is made by `makeCart(price)`", () =>
    makeCart(price),
  );
  return { price, cart };
}

const asking = (cart: Cart): Step =>
  step("`cart.total()`", () => cart.total());
const adding = (cart: Cart, item: string): Step =>
  act(code`cart.add(${item})`, () => cart.add(item));

function shopping(
  delivery: number,
  items: string[],
): Case<typeof Answer> {
  return (answer, tools) => {
    const { cart } = openCart(answer, tools, { delivery });
    return [
      anyOrder(4, [
        asking(cart),
        ...items.map((item) => adding(cart, item)),
      ]),
    ];
  };
}

/** `failing` has the numbers of the calls of `price` that throw. */
function withFailures(failing: number[]): Case<typeof Answer> {
  return (answer, tools) => {
    let calls = 0;
    const isOffline = (): boolean => failing.includes(++calls);
    const { cart } = openCart(answer, tools, {
      delivery: DELIVERY,
      isOffline,
    });
    return [anyOrder(4, [asking(cart), adding(cart, "tea")])];
  };
}

const twoCarts: Case<typeof Answer> = (answer, tools) => {
  const { price, cart } = openCart(answer, tools, {
    delivery: DELIVERY,
  });
  const second = tools.make(
    "A second cart is made in the same way",
    () => answer.makeCart(price),
  );
  return [
    anyOrder(3, [
      asking(cart),
      adding(cart, "tea"),
      step("`total()` on the second cart", () => second.total()),
      act('`add("jam")` on the second cart', () => second.add("jam")),
    ]),
  ];
};

const oneCart = [
  shopping(DELIVERY, ["tea", "jam"]),
  shopping(0, ["tea", "free sample"]),
];

export default check<typeof Answer>({
  exports: ["makeCart"],
  describeError: (error) =>
    error instanceof Error && error.message === OFFLINE
      ? "the error from `price`"
      : undefined,
  rules: {
    "up-to-date": {
      judges: ["result"],
      alsoIn: ["retry", "separate"],
      cases: oneCart,
    },
    lazy: {
      judges: ["calls"],
      alsoIn: ["retry", "separate"],
      cases: oneCart,
    },
    retry: { cases: [[1], [2], [1, 2]].map(withFailures) },
    separate: { cases: [twoCarts] },
  },
});
