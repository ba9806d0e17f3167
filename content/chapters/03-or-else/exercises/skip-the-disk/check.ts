import { check, every, falsy, spy } from "option-defaults/check";

const loading = ({
  cache,
  disk,
}: {
  cache: string;
  disk: string;
}) => [
  `const cache = ${cache};`,
  spy("readDisk()", `return ${disk};`),
  "loadConfig(cache, readDisk)",
  "cache",
  "loadConfig(cache, readDisk)",
];

const disk = ['Some("from disk")', "None<string>()", 'Some("")'];

export default check({
  exports: ["loadConfig"],
  requirements: {
    "With a full cache": every(
      { cache: ['Some("cached")', 'Some("")'], disk },
      loading,
    ),
    "With an empty cache": every(
      { cache: ["None<string>()"], disk },
      loading,
    ),
  },
  notes: {
    falsy: falsy(/Some\(""\)/, 'a text of `""`'),
    "changes-the-cache": {
      line: /^cache$/,
      say: "The cache was changed. Give its text, or the disk's, and leave it as it is.",
    },
    "reads-anyway": {
      extra: /^readDisk/,
      expected: /^$/,
      say: "The disk may be read only after the cache has been found empty, and then once.",
    },
    "never-reads": {
      missing: /^readDisk/,
      say: "The cache was empty, and the disk was not read.",
    },
    "disk-wins": {
      actual: /from disk/,
      expected: /cached/,
      say: "The disk was asked first. The cache comes first, and the disk is its fallback.",
    },
    "nothing-anywhere": {
      expected: /^gives None/,
      say: "When neither the cache nor the disk has a text, the answer is `None()`.",
    },
  },
});
