import { check, every, lists } from "option-defaults/check";

const tagging = (name: string, tag: string) => [
  `addTag(${name}, "${tag}");`,
  `${name}.tags`,
];

export default check({
  exports: ["addTag"],
  requirements: {
    "With one photo": every(
      {
        start: [
          "None<string[]>()",
          'Some(["old"])',
          "Some<string[]>([])",
        ],
        tags: [
          ["sea", "arch", "sun"],
          ["sea", "sea"],
        ],
      },
      ({ start, tags }) => [
        `const beach = { tags: ${start} };`,
        ...tags.flatMap((tag) => tagging("beach", tag)),
      ],
    ),
    "With two photos in turn": lists(["beach", "office"], 3).map(
      (names) => [
        "const beach = { tags: None<string[]>() };",
        "const office = { tags: None<string[]>() };",
        ...names.map(
          (name, turn) => `addTag(${name}, "tag ${turn + 1}");`,
        ),
        "[beach.tags, office.tags]",
      ],
    ),
  },
  notes: {
    "only-repeats": {
      only: /"sea"\);[^]*"sea"\);/,
      say: "It goes wrong only when a tag is added a second time. The task adds every tag to the end, even a repeat.",
    },
    "one-list-for-all": {
      only: /addTag\(office[^]*addTag\(beach|addTag\(beach[^]*addTag\(office/,
      say: "Each photo is right by itself, and it goes wrong only once both have been tagged. They must not share a list: each needs an array of its own.",
    },
    "still-no-list": {
      actual: /^gives None/,
      say: "The photo still has no list. The new one has to be stored in its slot.",
    },
    "not-a-list": {
      actual: /^gives Some\([^[]/,
      say: "The slot holds something that is not a list. Note that `push` gives the new length, and not the array.",
    },
    "tag-lost": {
      actual: /^gives Some\(\[\]/,
      say: "The photo has a list, but the tag is not in it. Add it to the very array that the slot holds.",
    },
    "tagged-twice": {
      actual: /"sea", "sea"/,
      expected: /\["sea"\]/,
      say: "The first tag went in twice. A new list starts empty, and then gets the tag like any other list.",
    },
    "wrong-list": {
      actual: /^gives Some\(\[/,
      say: "The list must keep the tags that it had, in their order, with the new one at the end.",
    },
  },
});
