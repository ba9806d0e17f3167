import { Option } from "option-defaults";
import {
  act,
  anyOrder,
  check,
  code,
  step,
} from "option-defaults/check";
import type { Case, Step, Tools } from "option-defaults/check";
import type * as Answer from "./solution.ts";

const OFFLINE = "offline";

/** A token source, and the steps by which its network comes and goes. */
function sourceOf(
  { makeTokenSource }: typeof Answer,
  { spy, suppose, make }: Tools,
  {
    saved,
    watchesDisk = true,
  }: { saved: string | null; watchesDisk?: boolean },
) {
  let isOffline = false;
  suppose(
    saved === null
      ? "No token is saved on disk."
      : `The saved token is ${code`${saved}`}.`,
  );
  const read = (): Option<string> =>
    Option.fromNullable<string>(saved);
  const readSaved = watchesDisk ? spy("readSaved", read) : read;
  const findBaseUrl = spy("findBaseUrl", () => "eu.shop.test");
  const fetchToken = spy("fetchToken", (url: string) => {
    if (isOffline) throw new Error(OFFLINE);
    return `token from ${url}`;
  });
  const token = make("A token source is made", () =>
    makeTokenSource(readSaved, findBaseUrl, fetchToken),
  );
  return {
    readSaved,
    fetchToken,
    ask: step("`token()`", () => token()),
    breakDown: act(
      "`fetchToken` starts to fail",
      () => (isOffline = true),
      () => !isOffline,
    ),
    recover: act(
      "`fetchToken` works again",
      () => (isOffline = false),
      () => isOffline,
    ),
  };
}

function askingThrice(
  options: Parameters<typeof sourceOf>[2],
): Case<typeof Answer> {
  return (answer, tools) =>
    Array<Step>(3).fill(sourceOf(answer, tools, options).ask);
}

const failing: Case<typeof Answer> = (answer, tools) => {
  const { ask, breakDown, recover } = sourceOf(answer, tools, {
    saved: null,
  });
  return [anyOrder(6, [ask, breakDown, recover])];
};

const twoSources: Case<typeof Answer> = (answer, tools) => {
  const { ask, readSaved, fetchToken } = sourceOf(answer, tools, {
    saved: null,
  });
  const findBaseUrl = tools.spy("findBaseUrl", () => "us.shop.test");
  const second = tools.make(
    'A second source is made, whose base URL is `"us.shop.test"`',
    () => answer.makeTokenSource(readSaved, findBaseUrl, fetchToken),
  );
  return [
    anyOrder(3, [
      ask,
      step("The second source is asked for its token", () =>
        second(),
      ),
    ]),
  ];
};

const savedOrNot = [
  askingThrice({ saved: "saved-token" }),
  askingThrice({ saved: null }),
];

export default check<typeof Answer>({
  exports: ["makeTokenSource"],
  // After a failed fetch, the disk may be read again or not.
  optional: ["readSaved"],
  describeError: (error) =>
    error instanceof Error && error.message === OFFLINE
      ? "the error from `fetchToken`"
      : undefined,
  rules: {
    token: {
      judges: ["result"],
      alsoIn: ["remember", "failed-fetch", "separate"],
      cases: savedOrNot,
    },
    "saved-first": {
      judges: ["calls"],
      alsoIn: ["remember", "separate"],
      // How often the disk is read is the next rule's business.
      cases: [
        askingThrice({ saved: "saved-token", watchesDisk: false }),
      ],
    },
    remember: { alsoIn: ["separate"], cases: savedOrNot },
    "failed-fetch": { cases: [failing] },
    separate: { cases: [twoSources] },
  },
});
