import { Option } from "option-defaults";
import {
  act,
  check,
  code,
  every,
  lists,
  look,
  type Case,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

type Photo = Parameters<typeof Answer.addTag>[0];

const photoWith = (tags: readonly string[] | null): Photo => ({
  tags: Option.fromNullable(tags && [...tags]),
});

function onePhoto(
  start: string[] | null,
  tags: string[],
): Case<typeof Answer> {
  return ({ addTag }, { given }) => {
    const beach = given("beach", photoWith(start));
    return tags.flatMap((tag) => [
      act(code`addTag(beach, ${tag})`, () => addTag(beach, tag)),
      look("`beach.tags` afterwards", () => beach.tags),
    ]);
  };
}

const TAGGINGS = every(
  { name: ["beach", "office"], tag: ["holiday", "work"] },
  (tagging) => tagging,
);

function twoPhotos(taggings: typeof TAGGINGS): Case<typeof Answer> {
  return ({ addTag }, { given }) => {
    const photos = {
      beach: given("beach", photoWith(null)),
      office: given("office", photoWith(null)),
    };
    return [
      ...taggings.map(({ name, tag }) =>
        act(code`addTag(${photos[name]}, ${tag})`, () =>
          addTag(photos[name], tag),
        ),
      ),
      look("`beach.tags` afterwards", () => photos.beach.tags),
      look("`office.tags` afterwards", () => photos.office.tags),
    ];
  };
}

const NEW_TAGS = [
  ["sea", "arch", "sun"],
  ["sea", "sea"],
];

export default check<typeof Answer>({
  exports: ["addTag"],
  rules: {
    append: {
      judges: ["state"],
      alsoIn: ["separate"],
      cases: [
        ...NEW_TAGS.map((tags) => onePhoto(["holiday"], tags)),
        ...NEW_TAGS.map((tags) => onePhoto([], tags)),
        onePhoto(["holiday"], ["holiday"]),
      ],
    },
    "first-tag": {
      judges: ["state"],
      alsoIn: ["separate"],
      cases: NEW_TAGS.map((tags) => onePhoto(null, tags)),
    },
    separate: {
      judges: ["state"],
      cases: [
        // These two come first, since they show best whose tag went where.
        twoPhotos([
          { name: "beach", tag: "holiday" },
          { name: "office", tag: "work" },
        ]),
        twoPhotos([
          { name: "beach", tag: "holiday" },
          { name: "office", tag: "holiday" },
          { name: "office", tag: "work" },
        ]),
        ...lists(TAGGINGS, 3).map(twoPhotos),
      ],
    },
  },
});
