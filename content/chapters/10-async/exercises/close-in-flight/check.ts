import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const opening = () => Promise.withResolvers<{ close(): void }>();

export default check<typeof Solution>(["makeLink"], {
  "Waits for the connection, and closes it": async (
    { makeLink },
    t,
  ) => {
    const first = opening();
    const close = t.spy("close", () => {});
    const link = makeLink(() => first.promise);
    t.given("get(), close(), then the connection arrives");
    link.get();
    let finished = false;
    Promise.resolve(link.close()).then(() => (finished = true));
    await t.flush();
    const finishedEarly = finished;
    first.resolve({ close });
    await t.flush();
    t.ran(
      close,
      1,
      (count) =>
        count === 0 &&
        "The connection arrived and stayed open. Emptying the slot does not cancel the promise: wait for it, and close what it gives.",
    );
    t.ensure(
      !finishedEarly,
      { expected: "a wait", actual: "none" },
      "`close()` finished while the connection was still opening. Await the promise, so that its caller knows when it is safe to exit.",
    );
  },

  "A get() during the wait has its own connection": async (
    { makeLink },
    t,
  ) => {
    const first = opening();
    let next = first.promise;
    const open = t.spy("open", () => next);
    const close = t.spy("closeNew", () => {});
    const link = makeLink(open);
    t.given("get(), close(), get(), the first one arrives, get()");
    link.get();
    const closing = link.close();
    next = Promise.resolve({ close });
    link.get();
    await t.flush();
    t.ran(
      open,
      2,
      (count) =>
        count === 1 &&
        "The second `get()` was given the connection that is being closed. Empty the slot before you wait.",
    );
    first.resolve({ close() {} });
    await closing;
    await link.get();
    t.ran(
      open,
      2,
      "The new connection was thrown out of the slot. After its wait, `close` must leave the slot alone.",
    );
    t.ran(
      close,
      0,
      "It closed the new connection. Close only the one that was in the slot when `close()` was called.",
    );
  },

  "With no connection, finishes quietly": async ({ makeLink }, t) => {
    const open = t.spy("open", () =>
      Promise.reject(new Error("offline")),
    );
    const link = makeLink(open);
    const why = (error: string) =>
      /offline|None/.test(error) &&
      "There is nothing to close, so `close()` should simply finish. Allow for an empty slot, and for a promise that rejects.";
    t.given("close(); then get() and close(), and opening fails");
    await t.attempt(() => link.close(), why);
    t.ran(
      open,
      0,
      "It opened a connection just to close it. Go to the slot, not through `get`.",
    );
    link.get().catch(() => {});
    await t.attempt(() => link.close(), why);
  },
});
