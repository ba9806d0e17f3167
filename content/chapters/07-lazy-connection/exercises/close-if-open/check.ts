import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const STALE =
  "The closed connection is still in the slot. Take it out as you close it.";

export default check<typeof Solution>(["Mailer"], {
  "Closing an unused mailer opens nothing": ({ Mailer }, t) => {
    const open = t.spy("open", () => ({ send() {}, close() {} }));
    t.given("a new mailer, then close()");
    t.attempt(
      () => new Mailer(open).close(),
      (error) =>
        error.includes("None") &&
        "The slot is empty until the first `send`, so there is nothing to unwrap.",
    );
    t.ran(
      open,
      0,
      "It connected although nothing had been sent. `#connection()` fills an empty slot, so `close` must look at the slot itself.",
    );
  },

  "Closes an open connection once": ({ Mailer }, t) => {
    const close = t.spy("close", () => {});
    const open = t.spy("open", () => ({ send() {}, close }));
    const mailer = new Mailer(open);
    t.given("send(), then close() twice");
    mailer.send(t.word());
    mailer.close();
    t.ran(
      open,
      1,
      (count) =>
        count > 1 &&
        "It opened a second connection and closed that one. Close the connection that `take` gives you.",
    );
    t.ran(
      close,
      1,
      (count) =>
        count === 0 &&
        "Emptying the slot does not close a connection. Only its own `close` does.",
    );
    mailer.close();
    t.ran(close, 1, STALE);
  },

  "Reuses a connection until it is closed": ({ Mailer }, t) => {
    const send = t.spy("send", (_text: string) => {});
    const open = t.spy("open", () => ({ send, close() {} }));
    const mailer = new Mailer(open);
    const texts = [t.word(), t.word(), t.word()] as const;
    t.given("send() twice, close(), then send()");
    mailer.send(texts[0]);
    mailer.send(texts[1]);
    t.skipped(open, "a connection was open", 1);
    mailer.close();
    mailer.send(texts[2]);
    t.ran(open, 2, (count) => count === 1 && STALE);
    t.equal("what was sent", send.calls.flat(), [...texts]);
  },
});
