import { check, falsy, spy } from "option-defaults/check";

const asking = (name: string, slot: string) => [
  "let made = 0;",
  spy("newId()", "return `id-${++made}`;"),
  `const slot = ${slot};`,
  `${name}(slot, newId)`,
  "slot",
  `${name}(slot, newId)`,
];
const IDS = ["None<string>()", 'Some("mine")', 'Some("")'];

export default check({
  exports: ["pageSize", "requestId", "deviceId"],
  requirements: {
    "`pageSize`": ["None<number>()", "Some(50)", "Some(0)"].map(
      (slot) => [
        `const chosen = ${slot};`,
        "pageSize(chosen)",
        "chosen",
      ],
    ),
    "`requestId`": IDS.map((slot) => asking("requestId", slot)),
    "`deviceId`": IDS.map((slot) => asking("deviceId", slot)),
  },
  notes: {
    falsy: falsy(/Some\((0|"")\)/, '`0` or `""`'),
    "fills-the-choice": {
      line: /^chosen$/,
      say: "`pageSize` changed its slot, which must go on showing what the user chose. That takes a method that only reads.",
    },
    "keeps-the-request-id": {
      line: /^slot$/,
      expected: /None/,
      say: "`requestId` stored its id, so every request would get the same one. That takes a method that leaves the slot empty.",
    },
    "forgets-the-device-id": {
      line: /^slot$/,
      expected: /id-1/,
      say: "`deviceId` did not leave its id in the slot, so the device would get another next time. That takes a method that fills the slot.",
    },
    "changes-a-full-slot": {
      line: /^slot$/,
      say: "A slot that has an id must keep it.",
    },
    "needless-id": {
      extra: /^newId/,
      say: "An id was made that nothing needed. `newId` may run once, and only for an empty slot.",
    },
    "no-new-id": {
      missing: /^newId/,
      say: "The slot was empty, so this call needed an id of its own.",
    },
    "page-size": {
      line: /^pageSize/,
      actual: /^gives \d/,
      say: "`pageSize` gives the slot's value, or 20 if there is none.",
    },
  },
});
