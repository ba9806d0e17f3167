import { check, falsy, spy } from "option-defaults/check";

const source = (saved: string) => [
  "let offline = false;",
  spy("readSaved()", `return ${saved};`),
  spy("findBaseUrl()", 'return "shop.test";'),
  spy(
    "fetchToken(url: string)",
    'if (offline) throw new Error("offline");',
    "return `token from ${url}`;",
  ),
  "const token = makeTokenSource(readSaved, findBaseUrl, fetchToken);",
];
const thrice = Array<string>(3).fill("token()");
const NONE = "None<string>()";

export default check({
  exports: ["makeTokenSource"],
  // After a failure, the disk may be read again or not.
  optional: ["readSaved"],
  requirements: {
    "With a saved token": ['Some("saved")', 'Some("")'].map(
      (saved) => [...source(saved), ...thrice],
    ),
    "With none saved": [[...source(NONE), ...thrice]],
    "When fetching fails": [
      {
        setup: source(NONE),
        operations: ["token()", "offline = !offline;"],
        upTo: 6,
      },
    ],
    "With two sources": [
      {
        setup: [
          ...source(NONE),
          'const other = makeTokenSource(readSaved, () => "us.test", fetchToken);',
        ],
        operations: ["token()", "other()"],
        upTo: 3,
      },
    ],
  },
  notes: {
    falsy: falsy(/Some\(""\)/, 'a saved token of `""`'),
    "too-soon": {
      line: /makeTokenSource/,
      extra: /./,
      say: "Work was done before anyone asked for the token. Leave it all to the first `token()`.",
    },
    "online-with-a-token": {
      only: /Some\("/,
      extra: /^f/,
      say: "There is a saved token, so the network should not be used at all. Both the URL and the fetch belong inside the fallback for the disk.",
    },
    "url-again": {
      only: /offline = !/,
      extra: /^findBaseUrl/,
      say: "The URL had been found before the fetch failed, and was looked up again. It needs a slot of its own, filled before the fetch begins.",
    },
    swallows: {
      expected: /^throws/,
      actual: /^gives/,
      say: "The error was swallowed. The caller has to hear of it.",
    },
    "no-second-try": {
      only: /offline = !/,
      missing: /^fetchToken/,
      say: "After a failure, the next call did not try again. Remember a token only once there is one.",
    },
    "ignores-the-disk": {
      expected: /"saved"/,
      actual: /token from/,
      say: "The saved token comes first. Fetching is its fallback.",
    },
    "reads-again": {
      extra: /^readSaved/,
      say: "The disk may be read once in a call, and not at all once the token is known. Remember the token wherever it came from.",
    },
    "network-again": {
      missing: /^$/,
      extra: /^f/,
      say: "That work was needless here. The URL is needed only to fetch, and the token is fetched only when none is saved or remembered.",
    },
  },
});
