import { None, Some } from "option-defaults";
import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const calledNotPassed = (error: string) =>
  error.includes("orElse() takes a function") &&
  "The brackets call `readDisk` on the spot, so `orElse` gets its " +
    "result. Pass the function itself.";

export default check<typeof Solution>(["loadConfig"], {
  "With a full cache, gives its text without reading the disk": (
    { loadConfig },
    t,
  ) => {
    const text = t.each([t.word(), ""]);
    const cache = Some(text);
    const readDisk = t.spy("readDisk", () => Some(t.word()));
    t.given({ cache });
    const result = t.attempt(
      () => loadConfig(cache, readDisk),
      calledNotPassed,
    );
    t.equal("the result", result, Some(text));
    t.skipped(readDisk, "the cache was full");
    t.equal("the cache afterwards", cache, Some(text));
  },

  "With an empty cache, reads the disk once and stores nothing": (
    { loadConfig },
    t,
  ) => {
    const cache = None<string>();
    const onDisk = t.each([Some(t.word()), None<string>()]);
    const readDisk = t.spy("readDisk", () => onDisk);
    t.given({ cache, "the disk": onDisk });
    t.equal("the result", loadConfig(cache, readDisk), onDisk);
    t.ran(readDisk, 1);
    t.equal("the cache afterwards", cache, None());
  },
});
