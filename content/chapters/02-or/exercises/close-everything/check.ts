import { check, every, falsy, spy } from "option-defaults/check";

const closer = (name: string, problem: string) =>
  spy(`close${name}()`, `return ${problem};`);

const cases = every(
  {
    server: ["None<string>()", 'Some("server busy")', 'Some("")'],
    queue: ["None<string>()", 'Some("queue busy")', 'Some("")'],
    log: ["None<string>()", 'Some("log full")'],
  },
  ({ server, queue, log }) => [
    closer("Server", server),
    closer("Queue", queue),
    closer("Log", log),
    "shutDown(closeServer, closeQueue, closeLog)",
  ],
);

const LEFT_OPEN =
  "Every call has to be made, whatever the others gave. Make all three first, and choose among the results afterwards.";
const TWICE =
  "Something was closed more than once. Call each function once, and keep its result in a variable.";

export default check({
  exports: ["shutDown"],
  requirements: {
    "When nothing goes wrong": cases.slice(0, 1),
    "When there are problems": cases.slice(1),
  },
  notes: {
    falsy: falsy(/Some\(""\)/, 'a problem of `""`'),
    "server-open": {
      missing: /^closeServer/,
      say: `The server was left open. ${LEFT_OPEN}`,
    },
    "queue-open": {
      missing: /^closeQueue/,
      say: `The queue was left open. ${LEFT_OPEN}`,
    },
    "log-open": {
      missing: /^closeLog/,
      say: `The log was left open. ${LEFT_OPEN}`,
    },
    "closed-twice": { extra: /^close/, say: TWICE },
    "problem-lost": {
      actual: /^gives None/,
      say: "There was a problem, and it was lost. The result has to take all three into account.",
    },
    "later-problem": {
      actual: /^gives Some\("(queue|log)/,
      say: "That is a later problem. Give the first: in a chain of `or`, the leftmost value wins.",
    },
    order: {
      actual: /^$/,
      say: "The order is the one given: the server, then the queue, then the log.",
    },
  },
});
