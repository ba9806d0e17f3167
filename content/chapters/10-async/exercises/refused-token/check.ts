import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["makeClient"], {
  "Requests refused the same token share one login": async (
    { makeClient },
    t,
  ) => {
    const paths = [t.word(), t.word(), t.word()];
    const late = Promise.withResolvers<void>();
    let logins = 0;
    const logIn = t.spy("logIn", async () => `token-${++logins}`);
    const request = makeClient(logIn, async (path, token) => {
      if (token !== "token-1") return `page ${path}`;
      if (path === paths[2]) await late.promise;
      return "refused";
    });
    t.given(
      "token-1 is refused three times; the last refusal is late",
    );
    const replies = Promise.all(paths.map((path) => request(path)));
    await t.flush();
    late.resolve();
    t.equal(
      "the list of replies",
      await replies,
      paths.map((path) => `page ${path}`),
      () =>
        logins === 1 &&
        "There was no new login. The refused token was sent again, or not replaced. The slot holds a promise, so compare it with the promise you used, not with the token.",
    );
    t.ran(
      logIn,
      2,
      "A later refusal threw away the new login, or went round it. Remove the slot's promise only if it is the one that this request used for its first try, with no `await` between that test and the removal.",
    );
  },

  "Keeps a good token, and replaces each bad one": async (
    { makeClient },
    t,
  ) => {
    let logins = 0;
    let oldest = 1;
    const logIn = t.spy("logIn", async () => String(++logins));
    const request = makeClient(logIn, async (path, token) =>
      Number(token) < oldest ? "refused" : path,
    );
    t.given(
      "four requests in turn; the last two are each refused once",
    );
    for (oldest of [1, 1, 2, 3]) {
      const path = t.word();
      t.equal(
        "the reply",
        await request(path),
        path,
        (got) =>
          got === "refused" &&
          "This token was never replaced. Any token may be cancelled, not only the first.",
      );
      t.ran(
        logIn,
        oldest,
        (count) =>
          count > oldest &&
          "It logged in although its token had not been refused.",
      );
    }
  },

  "Sends at most twice": async ({ makeClient }, t) => {
    let sends = 0;
    const send = t.spy("send", async () =>
      ++sends > 4 ? "page" : "refused",
    );
    t.given("the server keeps refusing");
    const reply = await makeClient(async () => t.word(), send)("/");
    t.ran(
      send,
      2,
      (count) =>
        count > 2 &&
        "It kept trying. After a second refusal, give that reply to the caller.",
    );
    t.equal("the reply", reply, "refused");
  },
});
