import { check, spy } from "option-defaults/check";

const setup = [
  spy("findBaseUrl(region: string)", "return `${region}.shop.test`;"),
  spy("fetchToken(url: string)", "return `token from ${url}`;"),
  'const api = makeApi("eu", findBaseUrl, fetchToken);',
];
const asking = ["api.token()", "api.baseUrl()"];

export default check({
  exports: ["makeApi"],
  optional: ["findBaseUrl", "fetchToken"],
  requirements: {
    "Staying in one region": [
      {
        setup,
        operations: [...asking, 'api.moveTo("eu");'],
        upTo: 3,
      },
    ],
    "Moving between regions": [
      {
        setup,
        operations: [
          ...asking,
          'api.moveTo("us");',
          'api.moveTo("eu");',
        ],
        upTo: 4,
      },
      {
        setup,
        operations: [
          ...asking,
          ...["us", "eu", "jp"].map((to) => `api.moveTo("${to}");`),
        ],
        upTo: 0,
      },
    ],
    "With two clients": [
      {
        setup: [
          ...setup,
          'const other = makeApi("jp", findBaseUrl, fetchToken);',
        ],
        operations: [
          ...asking,
          "other.token()",
          'other.moveTo("us");',
        ],
        upTo: 3,
      },
    ],
  },
  notes: {
    "moves-online": {
      line: /moveTo|makeApi/,
      extra: /./,
      say: "Only `baseUrl()` and `token()` may use the network. A move just forgets, and they fetch when they are next asked.",
    },
    "old-url": {
      line: /baseUrl/,
      actual: /^gives "\w\w\.shop/,
      say: "That is another region's URL. Every move to a new region has to note the region and forget the URL, whatever else was cached.",
    },
    "old-token": {
      line: /token/,
      actual: /^gives "token from \w\w\./,
      say: "That token is for another region. It is made from the URL, and the URL from the region, so a move has to note the region and forget both.",
    },
    "forgets-too-much": {
      missing: /^$/,
      extra: /./,
      say: "That value had been fetched during this stay in the region. Only a move to a different region may forget it.",
    },
  },
});
