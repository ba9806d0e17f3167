import { check, falsy, spy } from "option-defaults/check";

const setup = [
  "let logins = 0, dropped = 0;",
  "let locked = false;",
  spy(
    "logIn()",
    'if (locked) throw new Error("wrong password");',
    "const id = ++logins;",
    "const get = (path: string) => {",
    '  if (id <= dropped) throw new Error("dropped");',
    '  console.log("get", id, path);',
    '  return path === "/empty" ? "" : `page ${path}`;',
    "};",
    "return { get };",
  ),
  "const client = makeClient(logIn);",
];
const request = 'client.request("/a")';
const drop = { when: "dropped < logins", line: "dropped = logins;" };
const operations = [request, 'client.request("/empty")', drop];

export default check({
  exports: ["makeClient"],
  requirements: {
    "While connections work, or are dropped": [
      { setup, operations, upTo: 5 },
    ],
    "When the new connection fails too": [[], [request]].map(
      (before) => [
        ...setup,
        ...before,
        "dropped = Infinity;",
        request,
        drop.line,
        request,
        request,
        drop.line,
        request,
      ],
    ),
    "When a login fails": [
      {
        setup,
        operations: [request, drop, "locked = !locked;"],
        upTo: 5,
      },
    ],
    "With two clients": [
      {
        setup: [...setup, "const other = makeClient(logIn);"],
        operations: [request, 'other.request("/b")', drop],
        upTo: 3,
      },
    ],
  },
  notes: {
    falsy: falsy(/→ gives ""$/, 'a page of `""`'),
    "repeats-a-login": {
      only: /locked = !/,
      extra: /^logIn/,
      expected: /^(throws.*)?$/,
      say: "A failed login was tried again, as though it were a dropped connection. Only `get` belongs inside the `try`.",
    },
    "only-second-drop": {
      only: /dropped = (logins|Inf)[^]*request[^]*dropped = logins/,
      say: "It copes with one dropped connection, and goes wrong only after a second. Every request gets its own second try.",
    },
    "too-soon": {
      line: /makeClient/,
      extra: /^logIn/,
      say: "It logged in before any request needed it.",
    },
    "never-gives-up": {
      only: /Infinity/,
      extra: /^logIn/,
      say: "It kept trying. Against a dead server that may never end: try twice, then let the error out.",
    },
    "keeps-trying": {
      actual: /^never ends/,
      say: "It kept trying without end. Try twice, then let the error out.",
    },
    swallows: {
      expected: /^throws/,
      actual: /^gives/,
      say: "The error was swallowed. The caller has to hear of it.",
    },
    "another-error": {
      expected: /^throws/,
      actual: /^throws/,
      say: "The caller got a different error from the one that ended this request. Let that one out as it is.",
    },
    "no-new-login": {
      after: /dropped = (logins|Inf)/,
      missing: /^logIn/,
      say: "The connection had been dropped, and there was no new login. Try again, but not while the slot still holds the dead connection.",
    },
    "never-logs-in": {
      missing: /^logIn/,
      say: "There was no connection yet, so this request had to log in.",
    },
    "no-second-try": {
      after: /dropped = (logins|Inf)/,
      missing: /^get/,
      extra: /^$/,
      say: "After logging in again, the same request has to be repeated on the new connection.",
    },
    "logs-in-again": {
      extra: /^logIn/,
      say: "There was a connection that worked, and it was not reused. Keep the newest one in the slot, and log in only after `get` throws.",
    },
    "page-lost": {
      missing: /^$/,
      actual: /^gives undefined/,
      say: "The page was fetched, but did not reach the caller. Each try has to return its result.",
    },
  },
});
