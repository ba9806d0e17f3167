import { check, falsy } from "option-defaults/check";

const labelling = (slot: string) => [
  `const unread = ${slot};`,
  "badge(unread)",
  "unread",
];

export default check({
  exports: ["badge"],
  requirements: {
    "With a count, even 0": [3, 1, 12, 100, 1250, 0].map((count) =>
      labelling(`Some(${count})`),
    ),
    "With no count": [labelling("None<number>()")],
  },
  notes: {
    falsy: falsy(/Some\(0\)/, "a count of `0`"),
    "changes-the-option": {
      line: /^unread$/,
      say: "The Option was changed. Only read it.",
    },
    "fallback-inside": {
      actual: /unread/,
      expected: /offline/,
      say: 'With no count there is no “… unread” at all. `"offline"` stands in for the whole label, not for the number.',
    },
    "no-label": {
      actual: /^gives "?\d+"?$/,
      say: "That is only the count. The label has the word “unread” after it.",
    },
    "offline-with-a-count": {
      actual: /offline/,
      say: "There is a count, so this is not the offline case.",
    },
    "no-offline": {
      expected: /offline/,
      say: '`None` gives the label `"offline"`, exactly.',
    },
    "another-label": {
      actual: /^gives "/,
      say: "The label is the count itself, a space and “unread”, whatever the count is.",
    },
  },
});
