import { None, Some } from "option-defaults";
import { check, show } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const calledNotPassed = (error: string) =>
  error.includes("orElse() takes a function") &&
  "The brackets call `readDisk` on the spot, so `orElse` gets its " +
    "result. Pass the function itself.";

const noOption = (error: string) => {
  if (error.includes("return an Option, but got a function"))
    return "The arrow gives `readDisk` back without calling it. Call it inside the arrow, or pass it with no arrow.";
  return (
    error.includes("return an Option, but got undefined") &&
    "An arrow with braces gives nothing unless it says `return`."
  );
};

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
    const result = t.attempt(
      () => loadConfig(cache, readDisk),
      noOption,
    );
    t.equal(
      "the result",
      result,
      onDisk,
      (got) =>
        show(got) === show(Some(onDisk)) &&
        "`readDisk` gives an Option already, so it needs no `Some` around it.",
    );
    t.ran(readDisk, 1);
    t.equal(
      "the cache afterwards",
      cache,
      None(),
      "The cache was filled. Give what the disk had without storing it.",
    );
  },
});
