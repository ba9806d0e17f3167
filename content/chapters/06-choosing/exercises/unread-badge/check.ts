import { Option } from "option-defaults";
import { call, check, look, type Case } from "option-defaults/check";
import type * as Answer from "./solution.ts";

const COUNTS = [3, 1, 12, 100, 1250, 0];

function labelling(count: number | null): Case<typeof Answer> {
  return ({ badge }) => [
    call("badge", badge, Option.fromNullable(count)),
  ];
}

function lookingAfterwards(
  count: number | null,
): Case<typeof Answer> {
  return ({ badge }, { given }) => {
    const unread = given("unread", Option.fromNullable(count));
    return [
      call("badge", badge, unread),
      look("`unread` afterwards", () => unread),
    ];
  };
}

export default check<typeof Answer>({
  exports: ["badge"],
  rules: {
    count: { judges: ["result"], cases: COUNTS.map(labelling) },
    offline: { judges: ["result"], cases: [labelling(null)] },
    unchanged: {
      judges: ["state"],
      cases: [...COUNTS, null].map(lookingAfterwards),
    },
  },
});
