import { check, spy } from "option-defaults/check";

const setup = [
  "let opened = 0;",
  spy(
    "open()",
    "const id = ++opened;",
    "return {",
    '  send: (text: string) => console.log("send", id, text),',
    '  close: () => console.log("close", id),',
    "};",
  ),
  "const mailer = new Mailer(open);",
];
const operations = ["mailer.close();", 'mailer.send("hi");'];

export default check({
  exports: ["Mailer"],
  requirements: {
    "With one mailer": [{ setup, operations, upTo: 6 }],
    "With two mailers": [
      {
        setup: [...setup, "const other = new Mailer(open);"],
        operations: [
          ...operations,
          "other.close();",
          'other.send("bye");',
        ],
        upTo: 3,
      },
    ],
  },
  notes: {
    "opens-to-close": {
      line: /close/,
      extra: /^open/,
      say: "`close` opened a connection. It must go to the slot itself, and do nothing if that is empty.",
    },
    "too-soon": {
      line: /new Mailer/,
      extra: /^open/,
      say: "A connection was opened before anything was sent.",
    },
    "closed-twice": {
      line: /close/,
      extra: /^close/,
      say: "That connection had been closed already. A closed connection has to leave the slot.",
    },
    "left-open": {
      missing: /^close/,
      say: "The connection was left open. Forgetting a connection does not close it: call its `close`.",
    },
    "sends-on-closed": {
      after: /^\w+\.send[^]*\.close/m,
      missing: /^open/,
      say: "There was no open connection, so this `send` needed a new one. A closed connection has to leave the slot.",
    },
    "opens-again": {
      line: /send/,
      extra: /^open/,
      say: "A connection was open already, and `send` should reuse it.",
    },
    "never-sent": {
      missing: /^send/,
      say: "The text was never sent.",
    },
  },
});
