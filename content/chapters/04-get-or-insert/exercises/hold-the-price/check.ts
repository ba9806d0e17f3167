import { Option } from "option-defaults";
import {
  call,
  check,
  every,
  look,
  type Case,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

interface Purchase {
  heldPrice: number | null;
  priceNow: number;
  quantity: number;
}

function buying({
  heldPrice,
  priceNow,
  quantity,
}: Purchase): Case<typeof Answer> {
  return ({ total }, { given }) => {
    const held = given("held", Option.fromNullable(heldPrice));
    // A wrong price in `held` breaks its own rule, and must not be blamed on later totals.
    const when = (): boolean =>
      String(held) === `Some(${heldPrice ?? priceNow})`;
    return [
      call("total", total, held, priceNow, quantity),
      look("`held` afterwards", () => held),
      { ...call("total", total, held, 15, 2), when },
      { ...call("total", total, held, 4, 5), when },
    ];
  };
}

const first = every(
  { heldPrice: [null], priceNow: [10, 7.5, 0], quantity: [3, 1, 0] },
  buying,
);
const later = every(
  { heldPrice: [10, 0], priceNow: [15, 4, 0], quantity: [3, 0] },
  buying,
);

export default check<typeof Answer>({
  exports: ["total"],
  rules: {
    total: { judges: ["result"], cases: [...first, ...later] },
    hold: { judges: ["state"], cases: first },
    keep: { judges: ["state"], cases: later },
  },
});
