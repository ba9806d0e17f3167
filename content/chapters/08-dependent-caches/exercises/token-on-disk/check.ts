import { None, Some } from "option-defaults";
import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["makeTokenSource"], {
  "With a saved token, stays off the network": (
    { makeTokenSource },
    t,
  ) => {
    const saved = t.word();
    const find = t.spy("findBaseUrl", () => t.word());
    const fetch = t.spy("fetchToken", () => t.word());
    t.given({ saved: Some(saved) });
    t.equal(
      "the token",
      makeTokenSource(() => Some(saved), find, fetch)(),
      saved,
    );
    t.skipped(fetch, "a token was saved");
    t.ran(
      find,
      0,
      "Only a fetch needs the URL, and nothing was fetched. Ask for it inside the fallback that fetches.",
    );
  },

  "Works out the token once, at the first call": (
    { makeTokenSource },
    t,
  ) => {
    const url = t.word();
    const saved = t.each([None<string>(), Some(t.word())]);
    const expected = saved.unwrapOr(`key for ${url}`);
    const read = t.spy("readSaved", () => saved.or(None()));
    const fetch = t.spy(
      "fetchToken",
      (from: string) => `key for ${from}`,
    );
    t.given(`token() twice, with ${saved} on disk`);
    const token = makeTokenSource(read, () => url, fetch);
    t.ran(
      read,
      0,
      "It read the disk before anyone asked for a token.",
    );
    t.equal(
      "the pair of tokens",
      [token(), token()],
      [expected, expected],
    );
    // An eager argument is better explained by t.skipped.
    if (t.steps.every(({ fate }) => fate !== "wasted"))
      t.ran(
        read,
        1,
        (count) =>
          count > 1 &&
          "The second call read the disk again. Read it inside the factory that fills the token's slot. Call `getOrInsertWith` on that slot itself: `or` and `orElse` give a new Option, which is forgotten.",
      );
    t.skipped(read, "the token was known", 1);
    t.skipped(fetch, "the token was known", saved.isSome() ? 0 : 1);
  },

  "After a failed fetch, keeps the URL and tries again": (
    { makeTokenSource },
    t,
  ) => {
    const url = t.word();
    const find = t.spy("findBaseUrl", () => url);
    let attempts = 0;
    const token = makeTokenSource(
      () => None(),
      find,
      (from) => {
        if (++attempts === 1) throw new Error("timed out");
        return `key for ${from}`;
      },
    );
    t.given("nothing is saved, and the first fetch throws");
    t.throws("the first call", token);
    t.equal("the second call's token", token(), `key for ${url}`);
    t.ran(
      find,
      1,
      "The first lookup worked, and was repeated all the same. Give the URL a slot of its own, filled by `getOrInsertWith`.",
    );
  },
});
