import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const SHARE =
  "A second fetch began while the first was still in flight. Store the promise at once, and keep it until it ends.";

export default check<typeof Solution>(["makeRefresh"], {
  "Shares a fetch, then starts afresh": async (
    { makeRefresh },
    t,
  ) => {
    const [old, fresh] = [t.word(), t.word()];
    const first = Promise.withResolvers<string>();
    let next = first.promise;
    const fetchNews = t.spy("fetchNews", () => next);
    const refresh = makeRefresh(fetchNews);
    t.given("two calls that overlap, then a third");
    const early = refresh();
    await t.flush();
    const late = refresh();
    await t.flush();
    t.ran(fetchNews, 1, (count) => count > 1 && SHARE);
    first.resolve(old);
    t.equal("the news", await Promise.all([early, late]), [old, old]);
    await t.flush();
    next = Promise.resolve(fresh);
    t.equal(
      "the third call's news",
      await refresh(),
      fresh,
      (got) =>
        got === old &&
        "The finished promise is still in the slot, so the news never changes. Empty the slot when the fetch ends. A `take` that runs before the factory has returned finds it still empty.",
    );
  },

  "Shares a failure, then starts afresh": async (
    { makeRefresh },
    t,
  ) => {
    const fresh = t.word();
    const first = Promise.withResolvers<string>();
    let next = first.promise;
    const refresh = makeRefresh(() => next);
    t.given("two calls share a fetch that fails, then a third");
    const calls = [refresh(), refresh()].map((call) =>
      t.rejects(
        "each call",
        call,
        "The error was swallowed. The callers need to hear that the fetch failed.",
      ),
    );
    first.reject(new Error("offline"));
    await Promise.all(calls);
    await t.flush();
    next = Promise.resolve(fresh);
    const news = await t.attempt(
      refresh,
      (error) =>
        error.includes("offline") &&
        "The rejected promise is still in the slot. Empty it on failure as well as on success.",
    );
    t.equal("the third call's news", news, fresh);
  },
});
