import { check, spy } from "option-defaults/check";

const setup = [
  "let opened = 0;",
  "const opening: any[] = [];",
  spy(
    "open()",
    "const id = ++opened;",
    'const close = () => console.log("close", id);',
    "return new Promise<any>((resolve, reject) => {",
    "  const arrive = () => resolve({ id, close });",
    '  const fail = () => reject(new Error("offline"));',
    "  opening.push({ arrive, fail });",
    "});",
  ),
  "const link = makeLink(open);",
];
const operations = [
  "link.get().then((it: any) => it.id)",
  'link.close().then(() => "finished")',
  { when: "opening.length", line: "opening.shift().arrive();" },
  { when: "opening.length > 1", line: "opening.pop().arrive();" },
];

export default check({
  exports: ["makeLink"],
  async: true,
  requirements: {
    "When connections arrive": [{ setup, operations, upTo: 5 }],
    "When calls come with no pause between them": [
      {
        setup,
        operations: [
          ...operations.slice(0, 3),
          "(link.close(), link.get()).then((it: any) => it.id)",
          '(link.get(), link.close()).then(() => "finished")',
        ],
        upTo: 3,
      },
    ],
    "When they fail to open": [
      {
        setup,
        operations: [
          ...operations.slice(0, 2),
          { when: "opening.length", line: "opening.shift().fail();" },
        ],
        upTo: 5,
      },
    ],
  },
  notes: {
    "opens-to-close": {
      line: /close/,
      extra: /^open/,
      say: "`close()` opened a connection. Go to the slot itself, not through `get`.",
    },
    "does-not-wait": {
      line: /close/,
      expected: /waiting/,
      actual: /finished/,
      say: "`close()` finished while the connection was still opening. It has to wait for the promise, so that its caller knows when it is safe to exit.",
    },
    "lets-it-out": {
      line: /close/,
      actual: /offline/,
      say: "A connection that failed to open needs no closing, so `close()` should catch that and finish quietly.",
    },
    "left-open": {
      missing: /^close/,
      say: "The connection arrived and stayed open. Emptying the slot does not cancel the promise: wait for it, and close what it gives.",
    },
    "closes-too-much": {
      extra: /^close/,
      say: "`close()` closes only the connection that was in the slot when it was called, and only once. Take it out before you wait.",
    },
    "hands-out-the-old": {
      after: /link\.get/,
      missing: /^open/,
      say: "The last connection was closed, was being closed or had failed, and this `get()` did not open a new one. Such a connection has to leave the slot, and before any waiting.",
    },
    "drops-the-new": {
      extra: /^open/,
      say: "There was a live connection, and this `get()` did not use it. It has to stay in the slot: after its wait, `close` must leave the slot alone.",
    },
    "waits-for-nothing": {
      line: /close/,
      actual: /waiting/,
      say: "`close()` waits only for the connection that was in the slot when it was called. With none, it finishes at once.",
    },
  },
});
