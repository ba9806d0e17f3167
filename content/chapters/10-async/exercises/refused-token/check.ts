import { check, spy } from "option-defaults/check";

const client = (refuses: string, token = "token: string") => [
  "let logins = 0, oldest = 2;",
  "const loggingIn: any[] = [], sent: any[] = [];",
  spy(
    "logIn()",
    "const token = String(++logins);",
    "return new Promise<string>((go) => loggingIn.push(() => go(token)));",
  ),
  spy(
    `send(path: string, ${token})`,
    `const reply = () => (${refuses} ? "refused" : path);`,
    "return new Promise<string>((go) => sent.push(() => go(reply())));",
  ),
  "const finishLogin = () => loggingIn.shift()();",
  "const replyToOldest = () => sent.shift()();",
  "const replyToNewest = () => sent.pop()();",
  "const replyToAll = () => sent.splice(0).forEach((go) => go());",
  "const request = makeClient(logIn, send);",
];
const FIRST = client("Number(token) < oldest");
const logIn = {
  when: "loggingIn.length",
  line: "finishLogin();",
};
const answer = { when: "sent.length", line: "replyToOldest();" };
const answerAll = {
  when: "sent.length > 1",
  line: "replyToAll();",
};
const answerNewest = {
  when: "sent.length > 1",
  line: "replyToNewest();",
};

/** A request with nothing else going on, taken to its end. */
const alone = (path: string) => [
  `request("${path}")`,
  logIn,
  answer,
  logIn,
  answer,
  answer,
];

export default check({
  exports: ["makeClient"],
  async: true,
  requirements: {
    "With one request at a time": [
      [...FIRST, "oldest = 1;", ...alone("/a"), ...alone("/b")],
      [
        ...FIRST,
        ...alone("/a"),
        ...alone("/b"),
        "oldest = 3;",
        ...alone("/c"),
        "oldest = 4;",
        ...alone("/d"),
      ],
    ],
    "With requests that are refused together": [
      [
        ...FIRST,
        'Promise.all([request("/a"), request("/b")])',
        logIn,
        answerAll,
        logIn,
        answerAll,
      ],
      {
        setup: [...FIRST, 'request("/a")', 'request("/b")', logIn],
        operations: [
          answer,
          answerNewest,
          answerAll,
          logIn,
          'request("/c")',
        ],
        upTo: 4,
      },
      [
        ...FIRST,
        ...alone("/a"),
        "oldest = 3;",
        'request("/b")',
        'request("/c")',
        answerAll,
        logIn,
        answerAll,
      ],
    ],
    "When a refusal comes very late": [
      // Either of the newer tokens may be used for the second try, so the spy does not log which.
      [
        ...client("Number(token) < oldest", "...[token]: any[]"),
        'request("/a")',
        'request("/b")',
        logIn,
        answerNewest,
        logIn,
        answerNewest,
        "oldest = 3;",
        'request("/c")',
        answerNewest,
        logIn,
        answerNewest,
        answer,
      ],
    ],
    "When the second try is refused too": [
      [...client("true"), ...alone("/a")],
    ],
  },
  notes: {
    "only-later-tokens": {
      only: /oldest = 3/,
      missing: /^logIn/,
      say: "It copes when the first token is refused, and goes wrong only for a later one. Any token may be cancelled.",
    },
    "tries-again": {
      only: /\(true \?/,
      extra: /./,
      say: "After a second refusal, it should give that reply to the caller and try no more.",
    },
    "too-soon": {
      line: /makeClient/,
      extra: /./,
      say: "It logged in before any request needed it.",
    },
    "second-login": {
      line: /^reply/,
      extra: /^logIn/,
      say: "This reply started a login that was not needed. A request may remove the slot's promise only if it was refused, and only if that is still the promise that it used, with no `await` between the test and the removal.",
    },
    "own-login": {
      extra: /^logIn/,
      say: "There was a token, or a login on its way, and this request did not use it. Every login has to go through the slot.",
    },
    "no-new-login": {
      line: /^reply/,
      missing: /^logIn/,
      say: "The token was refused, and there was no new login. The slot holds a promise, so remove it if it is the promise that this request used.",
    },
    "old-token": {
      missing: /^send/,
      extra: /^send/,
      say: "That request should wait for the newest login, and be sent once more with its token.",
    },
    "sends-too-often": {
      extra: /^send/,
      say: "A request is sent once when it has a token, and once more only after a refusal and a new login.",
    },
    "never-logs-in": {
      missing: /^logIn/,
      say: "There was no token yet, so this request had to log in.",
    },
    "not-sent-again": {
      after: /^replyTo/m,
      missing: /^send/,
      say: "After a refusal, the request has to be sent once more, with the new token.",
    },
    "reply-lost": {
      missing: /^$/,
      actual: /^gives|^throws/,
      say: "The caller gets whatever the last `send` gave.",
    },
  },
});
