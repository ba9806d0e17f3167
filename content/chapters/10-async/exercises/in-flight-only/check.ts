import { check, spy } from "option-defaults/check";

const setup = [
  "let edition = 0;",
  "const inFlight: any[] = [];",
  spy(
    "fetchNews()",
    "const news = `edition ${++edition}`;",
    "return new Promise((resolve, reject) => {",
    "  const arrive = () => resolve(news);",
    '  const fail = () => reject(new Error("offline"));',
    "  inFlight.push({ arrive, fail });",
    "});",
  ),
  "const refresh = makeRefresh(fetchNews);",
];
const arrive = {
  when: "inFlight.length",
  line: "inFlight.shift().arrive();",
};
const fail = {
  when: "inFlight.length",
  line: "inFlight.shift().fail();",
};

export default check({
  exports: ["makeRefresh"],
  async: true,
  requirements: {
    "When fetches succeed": [
      {
        setup,
        operations: [
          "refresh()",
          "Promise.all([refresh(), refresh()])",
          arrive,
        ],
        upTo: 5,
      },
    ],
    "When one fails": [
      { setup, operations: ["refresh()", fail, arrive], upTo: 5 },
    ],
    "The moment that a caller hears the outcome": [
      {
        setup,
        operations: [
          "refresh().then(refresh, refresh)",
          "refresh()",
          arrive,
          fail,
        ],
        upTo: 4,
      },
    ],
    "With two of them": [
      {
        setup: [...setup, "const other = makeRefresh(fetchNews);"],
        operations: ["refresh()", "other()", arrive],
        upTo: 4,
      },
    ],
  },
  notes: {
    "a-moment-late": {
      only: /then\(refresh/,
      missing: /^fetchNews/,
      say: "It goes wrong only for a call made the moment that the outcome is heard. The slot has to be empty before any caller's `then` runs: store the promise that `finally` gives.",
    },
    "keeps-a-failure": {
      only: /fail\(\);/,
      missing: /^fetchNews/,
      say: "After a fetch had failed, the next call did not start a new one. The slot has to be emptied on failure as well as on success.",
    },
    swallows: {
      expected: /^throws/,
      actual: /^gives/,
      say: "The error was swallowed. Every caller that shared the fetch has to hear that it failed.",
    },
    "too-soon": {
      line: /makeRefresh/,
      extra: /./,
      say: "A fetch began before any call asked for one.",
    },
    "not-shared": {
      extra: /^fetchNews/,
      say: "A second fetch began while the first was still in flight. Store the promise at once, and let nothing but its own end remove it.",
    },
    "old-news": {
      after: /(arrive|fail)\(\);$/m,
      missing: /^fetchNews/,
      say: "The last fetch had ended, and this call did not start a new one. Empty the slot when the fetch ends, and no sooner: a `take` that runs before the factory returns finds nothing there.",
    },
    "news-lost": {
      expected: /edition/,
      actual: /^gives|waiting/,
      say: "The news did not reach this caller. Everyone who shared the fetch gets its result.",
    },
  },
});
