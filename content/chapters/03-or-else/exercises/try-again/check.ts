import { None, Some } from "option-defaults";
import {
  act,
  call,
  check,
  every,
  type Case,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

interface Plan {
  times: number;
  /** The number of the one attempt that succeeds. */
  succeeds: number;
  value: unknown;
}

function retrying({
  times,
  succeeds,
  value,
}: Plan): Case<typeof Answer> {
  return ({ retry }, { spy }) => {
    let attempts = 0;
    const attempt = spy("attempt", () =>
      ++attempts === succeeds ? Some(value) : None(),
    );
    return [call("retry", retry, times, attempt)];
  };
}

/** The attempts of one call must not count towards the next. */
const afterGivingUp: Case<typeof Answer> = ({ retry }, { spy }) => {
  let isLineFree = false;
  const attempt = spy("attempt", () =>
    isLineFree ? Some("connected") : None<string>(),
  );
  return [
    act("`retry(2, attempt)`", () => {
      retry(2, attempt);
      isLineFree = true;
    }),
    call("retry", retry, 2, attempt),
  ];
};

const ORDINARY = every(
  {
    times: [1, 2, 3, 7, 0],
    succeeds: [1, 2, 3, 7, 8],
    value: ["connected"],
  },
  (plan): Plan => plan,
);

const inTime = [
  ...ORDINARY.filter(({ times, succeeds }) => succeeds <= times).map(
    retrying,
  ),
  ...every(
    {
      times: [2, 3],
      succeeds: [1, 2],
      value: [0, "", false, null, undefined],
    },
    retrying,
  ),
];
const tooLate = ORDINARY.filter(
  ({ times, succeeds }) => succeeds > times,
).map(retrying);

export default check<typeof Answer>({
  exports: ["retry"],
  // Too few attempts miss a success, which the first rule finds. The others forbid only too many.
  optional: ["attempt"],
  rules: {
    success: {
      judges: ["result"],
      cases: [...inTime, afterGivingUp],
    },
    stop: { judges: ["calls"], cases: inTime },
    "give-up": { judges: ["result", "calls"], cases: tooLate },
  },
});
