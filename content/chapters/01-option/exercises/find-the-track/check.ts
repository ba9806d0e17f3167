import {
  call,
  check,
  lists,
  look,
  type Case,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

const PLAYLISTS = [
  ...lists(["Dawn", "Noon", "Dawn (live)"], 4),
  ["Dusk", "dawn", "Noon", "Eve", "Night", "Dawn", "Sun"],
  ["dawn"],
];

function searching(
  titles: string[],
  title = "Dawn",
): Case<typeof Answer> {
  return ({ position }) => {
    const playlist = [...titles];
    return [
      call("position", position, playlist, title),
      look("The playlist afterwards", () => playlist),
    ];
  };
}

const present = [
  ...PLAYLISTS.filter((titles) => titles.includes("Dawn")).map(
    (titles) => searching(titles),
  ),
  searching(["Noon", ""], ""),
];
const absent = PLAYLISTS.filter(
  (titles) => !titles.includes("Dawn"),
).map((it) => searching(it));

export default check<typeof Answer>({
  exports: ["position"],
  rules: {
    found: { judges: ["result"], cases: present },
    missing: { judges: ["result"], cases: absent },
    unchanged: { judges: ["state"], cases: [...present, ...absent] },
  },
});
