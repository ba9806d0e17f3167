import {
  act,
  anyOrder,
  check,
  code,
  step,
} from "option-defaults/check";
import type { Case, Step, Tools } from "option-defaults/check";
import type * as Answer from "./solution.ts";

type Api = ReturnType<typeof Answer.makeApi>;

const urlOf = (region: string): string => `${region}.shop.test`;
const tokenOf = (url: string): string => `token from ${url}`;

function services({ spy }: Tools) {
  return [
    spy("findBaseUrl", urlOf),
    spy("fetchToken", tokenOf),
  ] as const;
}

const asking = (api: Api): Step[] => [
  step("`api.token()`", () => api.token()),
  step("`api.baseUrl()`", () => api.baseUrl()),
];

const moving = (api: Api, region: string): Step =>
  act(code`api.moveTo(${region})`, () => api.moveTo(region));

function movingAmong(
  regions: string[],
  upTo: number,
): Case<typeof Answer> {
  return ({ makeApi }, tools) => {
    const api = tools.make('`api` is made for `"eu"`', () =>
      makeApi("eu", ...services(tools)),
    );
    return [
      anyOrder(upTo, [
        ...asking(api),
        ...regions.map((region) => moving(api, region)),
      ]),
    ];
  };
}

const twoClients: Case<typeof Answer> = ({ makeApi }, tools) => {
  const shared = services(tools);
  const api = tools.make('`api` is made for `"eu"`', () =>
    makeApi("eu", ...shared),
  );
  const other = tools.make('A second client is made for `"jp"`', () =>
    makeApi("jp", ...shared),
  );
  return [
    anyOrder(3, [
      ...asking(api),
      step("`token()` on the second client", () => other.token()),
      act('`moveTo("us")` on the second client', () =>
        other.moveTo("us"),
      ),
    ]),
  ];
};

/** Calls are optional here, so only results can show a cache that is shared by region. */
const twoClientsInOneRegion: Case<typeof Answer> = (
  { makeApi },
  tools,
) => {
  const api = tools.make('`api` is made for `"eu"`', () =>
    makeApi("eu", ...services(tools)),
  );
  const other = tools.make(
    'A second client is made for `"eu"` too, with its own `findBaseUrl` and `fetchToken`',
    () =>
      makeApi(
        "eu",
        (region) => `${region}.other.test`,
        (url) => `other token from ${url}`,
      ),
  );
  return [
    anyOrder(2, [
      ...asking(api),
      step("`token()` on the second client", () => other.token()),
      step("`baseUrl()` on the second client", () => other.baseUrl()),
    ]),
  ];
};

/** The first move is not watched, since what it may fetch is another rule's matter. */
const stayingAfterMove: Case<typeof Answer> = (
  { makeApi },
  tools,
) => {
  let [findBaseUrl, fetchToken] = [urlOf, tokenOf];
  const api = tools.make(
    '`api` has moved from `"eu"` to `"us"`, and has a token from there',
    () => {
      const made = makeApi(
        "eu",
        (region) => findBaseUrl(region),
        (url) => fetchToken(url),
      );
      made.moveTo("us");
      made.token();
      return made;
    },
  );
  [findBaseUrl, fetchToken] = services(tools);
  return [moving(api, "us"), ...asking(api)];
};

const travelling = [
  movingAmong(["us", "eu"], 4),
  movingAmong(["us", "eu", "jp"], 0),
];

export default check<typeof Answer>({
  exports: ["makeApi"],
  // An answer may keep what it fetched on an earlier stay in a
  // region.
  optional: ["findBaseUrl", "fetchToken"],
  rules: {
    "new-region": {
      judges: ["result"],
      alsoIn: ["on-demand", "separate"],
      cases: travelling,
    },
    "same-region": {
      judges: ["calls"],
      alsoIn: ["on-demand", "separate"],
      cases: [movingAmong(["eu"], 3), stayingAfterMove],
    },
    // No `judges`: an answer that fetches from the wrong region makes
    // other calls too, without breaking this rule.
    "on-demand": { cases: travelling },
    separate: { cases: [twoClients, twoClientsInOneRegion] },
  },
});
