import { check, falsy, spy } from "option-defaults/check";

const reading = (text: string) => [
  "let missing = false;",
  spy(
    "read(path: string)",
    'if (missing) throw new Error("no such file");',
    `return ${text};`,
  ),
  'const file = new Attachment("a.txt", read);',
];
const TEXT = "`text of ${path}`";

export default check({
  exports: ["Attachment"],
  requirements: {
    "With one attachment": [TEXT, '""'].map((text) => [
      ...reading(text),
      ...Array<string>(4).fill("file.text()"),
    ]),
    "When reading fails": [
      {
        setup: reading(TEXT),
        operations: ["file.text()", "missing = !missing;"],
        upTo: 5,
      },
    ],
    "With two attachments": ["b.txt", "a.txt"].map((path) => ({
      setup: [
        ...reading(TEXT),
        `const other = new Attachment("${path}", read);`,
      ],
      operations: ["file.text()", "other.text()"],
      upTo: 3,
    })),
  },
  notes: {
    falsy: falsy(/return "";/, 'a text of `""`'),
    "lost-this": {
      actual:
        /TypeError.*(undefined \(reading '(read|load|path)'\)|this is undefined|undefined is not an object \(evaluating 'this)/,
      say: "`this` was undefined inside the factory. A method that is passed on, like a plain `function`, is called without its object. An arrow keeps the `this` around it.",
    },
    swallows: {
      expected: /^throws/,
      actual: /^gives/,
      missing: /^$/,
      say: "The error was swallowed. The caller has to hear of it.",
    },
    "no-second-try": {
      only: /missing = !/,
      missing: /^read/,
      say: "After `read` had thrown, the next call did not try again. The work counts as done only once it has returned.",
    },
    "too-soon": {
      line: /new Attachment/,
      extra: /^read/,
      say: "The file was read before anyone asked for its text. Leave that to `text()`.",
    },
    "no-path": {
      extra: /^read\((undefined)?\)/,
      say: "`read` got no path. If it is passed as the factory itself, it gets no arguments: make the whole call inside an arrow.",
    },
    "reads-again": {
      extra: /^read/,
      say: "This attachment had read its file already. It has to keep the text, and read only when it has none.",
    },
    "never-reads": {
      missing: /^read/,
      say: "An attachment must read its own file at its first `text()`.",
    },
    "text-lost": {
      actual: /^gives undefined/,
      say: "The file was read, but its text did not come back. The factory has to give it, and so does `text()`.",
    },
  },
});
