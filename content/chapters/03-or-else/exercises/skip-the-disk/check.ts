import { Option } from "option-defaults";
import {
  call,
  check,
  every,
  look,
  type Case,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

const cases = every(
  { cached: ["cached", null, ""], onDisk: ["from disk", null, ""] },
  ({ cached, onDisk }): Case<typeof Answer> =>
    ({ loadConfig }, { given, spy }) => {
      const cache = given(
        "cache",
        Option.fromNullable<string>(cached),
      );
      const readDisk = spy("readDisk", () =>
        Option.fromNullable<string>(onDisk),
      );
      return [
        call("loadConfig", loadConfig, cache, readDisk),
        look("`cache` afterwards", () => cache),
        {
          ...call("loadConfig", loadConfig, cache, readDisk),
          // A changed cache breaks its own rule, and must not be blamed on the others.
          when: () =>
            String(cache) === String(Option.fromNullable(cached)),
        },
      ];
    },
);

export default check<typeof Answer>({
  exports: ["loadConfig"],
  rules: {
    text: { judges: ["result"], cases },
    unchanged: { judges: ["state"], cases },
    lazy: { judges: ["calls"], cases },
  },
});
