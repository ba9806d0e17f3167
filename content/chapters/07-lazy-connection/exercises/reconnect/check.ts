import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

/** Gives a login whose first `dead` connections have been dropped. */
function dropping(dead: number) {
  let made = 0;
  return () => {
    const dropped = ++made <= dead;
    return {
      get(path: string) {
        if (dropped) throw new Error("dropped");
        return `page ${path}`;
      },
    };
  };
}

export default check<typeof Solution>(["makeClient"], {
  "Logs in once while the connection works": ({ makeClient }, t) => {
    const logIn = t.spy("logIn", dropping(0));
    t.given("two requests on a healthy connection");
    const client = makeClient(logIn);
    t.ran(logIn, 0, "It logged in before any request needed it.");
    for (const path of [t.word(), t.word()])
      t.equal("the page", client.request(path), `page ${path}`);
    t.ran(
      logIn,
      1,
      (count) =>
        count > 1 &&
        "A connection that works should be reused. Log in again only after `get` throws.",
    );
  },

  "Replaces a dropped connection, and keeps the new one": (
    { makeClient },
    t,
  ) => {
    const logIn = t.spy("logIn", dropping(1));
    const client = makeClient(logIn);
    t.given("two requests; the first connection is dropped");
    for (const path of [t.word(), t.word()]) {
      const page = t.attempt(
        () => client.request(path),
        (error) =>
          error.includes("dropped") &&
          logIn.calls.length === 1 &&
          "There was no second login during this request. Catch the error and try again, but not while the slot still holds the dropped connection.",
      );
      t.equal(
        "the page",
        page,
        `page ${path}`,
        (got) =>
          got === undefined && "Return the result of the second try.",
      );
    }
    t.ran(
      logIn,
      2,
      "The new connection was not kept, so the next request logged in again. Store it in the slot.",
    );
  },

  "Gives up when the second try fails": ({ makeClient }, t) => {
    const logIn = t.spy("logIn", dropping(5));
    const why = () =>
      logIn.calls.length > 2 &&
      "It kept trying. Against a dead server that may never end: try twice, then let the error out.";
    t.given("the first five connections are dropped");
    t.throws(
      "the request",
      () => makeClient(logIn).request(t.word()),
      why,
    );
    t.ran(logIn, 2, why);
  },

  "Does not repeat a failed login": ({ makeClient }, t) => {
    const logIn = t.spy("logIn", () => {
      throw new Error("wrong password");
    });
    t.given("logIn throws");
    t.throws("the request", () =>
      makeClient(logIn).request(t.word()),
    );
    t.ran(
      logIn,
      1,
      (count) =>
        count > 1 &&
        "A failed login was taken for a dropped connection. Get the connection before the `try`.",
    );
  },
});
