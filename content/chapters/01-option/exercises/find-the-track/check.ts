import { check, falsy, lists } from "option-defaults/check";

const TITLES = ["Dawn", "Noon", "Dawn (live)"];
const SHORT = lists(TITLES, 4);
const LONG = ["Dusk", "dawn", "Noon", "Eve", "Night", "Dawn", "Sun"];

const looking = (playlist: string[]) => [
  `const playlist = [${playlist.map((it) => `"${it}"`).join(", ")}];`,
  'position(playlist, "Dawn")',
  "playlist",
];

export default check({
  exports: ["position"],
  requirements: {
    "With a title that is there": [
      ...[...SHORT, LONG]
        .filter((it) => it.includes("Dawn"))
        .map(looking),
      ['const playlist = ["Noon", ""];', 'position(playlist, "")'],
    ],
    "With a title that is not there": SHORT.filter(
      (it) => !it.includes("Dawn"),
    ).map(looking),
  },
  notes: {
    falsy: falsy(/, ""\)/, 'a title of `""`'),
    "only-first": {
      only: /= \["Dawn"[,\]]/,
      say: "It goes wrong only when the title is the first track. That one is at index 0, which is falsy but is still a position.",
    },
    "only-last": {
      only: /"Dawn"\];/,
      say: "It goes wrong only when the title is the last track. The search has to reach the very end.",
    },
    "only-empty": {
      only: /= \[\];/,
      say: "It goes wrong only for an empty playlist, which has no title in it and so gives `None()`.",
    },
    "only-twice": {
      only: /= \[.*"Dawn".*"Dawn"/,
      say: "It goes wrong only when the title is there twice. Give the first of them.",
    },
    "only-alike": {
      only: /live|dawn/,
      say: "It goes wrong only when another track has a title like this one. Compare whole titles, exactly.",
    },
    "changes-the-list": {
      line: /^playlist$/,
      say: "The search changed the caller's playlist. Only read it.",
    },
    "minus-one": {
      actual: /^gives Some\(-1\)/,
      say: "`-1` is how a search says “not found”, but to an Option it is a number like any other. Test for it yourself.",
    },
    "a-title": {
      actual: /^gives Some\("Dawn/,
      say: "That is a title. The caller wants its index in the playlist.",
    },
    "index-as-text": {
      actual: /^gives Some\("\d/,
      say: "That index is a string. It has to be a number.",
    },
    "not-found": {
      actual: /^gives None/,
      say: "The title is in the playlist, and the search missed it.",
    },
    "wrong-index": {
      actual: /^gives Some\(\d/,
      expected: /^gives Some/,
      say: "That is not where the title first stands. Indexes count from 0.",
    },
    "found-nothing": {
      actual: /^gives Some/,
      expected: /None/,
      say: "The title is not in the playlist, so there is no index to give.",
    },
  },
});
