import { call, check, type Case } from "option-defaults/check";
import type * as Answer from "./solution.ts";

type Saved = Parameters<typeof Answer.setting>[0];

function reading(saved: Saved, key: string): Case<typeof Answer> {
  return ({ setting }) => [
    call("setting", setting, { ...saved }, key),
  ];
}

export default check<typeof Answer>({
  exports: ["setting"],
  rules: {
    saved: {
      judges: ["result"],
      cases: [
        reading({ volume: 80 }, "volume"),
        reading({ shuffle: true }, "shuffle"),
        reading({ volume: 80, theme: "dark" }, "theme"),
        reading({ volume: 80, theme: "dark" }, "volume"),
        reading({ volume: 0 }, "volume"),
        reading({ shuffle: false }, "shuffle"),
        reading({ nickname: "" }, "nickname"),
        reading({ balance: 0 }, "balance"),
        reading({ balance: -1 }, "balance"),
        reading({ nickname: "null" }, "nickname"),
      ],
    },
    missing: {
      judges: ["result"],
      cases: [
        reading({ theme: "dark" }, "volume"),
        reading({ volume: null }, "volume"),
        reading({ volume: 80, theme: null }, "theme"),
        reading({}, "volume"),
      ],
    },
  },
});
