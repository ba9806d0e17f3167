import { act, anyOrder, check, code } from "option-defaults/check";
import type {
  AnyOrder,
  Case,
  Step,
  Tools,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

/** An `open` whose connections are numbered in the order that they are opened. */
function opener({ spy }: Tools) {
  let opened = 0;
  return spy(
    "open",
    () => {
      const name = `connection ${++opened}`;
      return {
        send: spy<[string], void>(
          "connection.send",
          () => {},
          (text) => `sends ${code`${text}`} on ${name}`,
        ),
        close: spy(
          "connection.close",
          () => {},
          () => `closes ${name}`,
        ),
      };
    },
    () => `opens connection ${opened + 1}`,
  );
}

function stepsOf(mailer: Answer.Mailer) {
  return {
    send: act('`mailer.send("hi")`', () => mailer.send("hi")),
    close: act("`mailer.close()`", () => mailer.close()),
  };
}

function story(
  steps: (mailer: ReturnType<typeof stepsOf>) => Step[] | [AnyOrder],
): Case<typeof Answer> {
  return ({ Mailer }, tools) =>
    steps(
      stepsOf(
        tools.make(
          "We create a new `mailer`",
          () => new Mailer(opener(tools)),
        ),
      ),
    );
}

const twoMailers: Case<typeof Answer> = ({ Mailer }, tools) => {
  const open = opener(tools);
  const { send, close } = stepsOf(
    tools.make("We create a new `mailer`", () => new Mailer(open)),
  );
  const second = tools.make(
    "A second mailer is made",
    () => new Mailer(open),
  );
  return [
    anyOrder(3, [
      send,
      close,
      act('`send("bye")` on the second mailer', () =>
        second.send("bye"),
      ),
      act("`close()` on the second mailer", () => second.close()),
    ]),
  ];
};

export default check<typeof Answer>({
  exports: ["Mailer"],
  rules: {
    send: {
      alsoIn: ["nothing-open", "separate"],
      cases: [story(({ send }) => [send, send, send])],
    },
    close: {
      alsoIn: ["reopen", "separate"],
      cases: [
        story(({ send, close }) => [send, close]),
        story(({ send, close }) => [send, send, close]),
      ],
    },
    reopen: {
      alsoIn: ["nothing-open"],
      cases: [
        story(({ send, close }) => [
          send,
          close,
          send,
          close,
          send,
          close,
        ]),
        story(({ send, close }) => [send, close, send, send, close]),
      ],
    },
    "nothing-open": {
      cases: [
        story(({ send, close }) => [anyOrder(6, [close, send])]),
      ],
    },
    separate: { cases: [twoMailers] },
  },
});
