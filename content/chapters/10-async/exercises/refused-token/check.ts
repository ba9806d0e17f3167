import {
  act,
  anyOrder,
  check,
  code,
  pending,
  step,
} from "option-defaults/check";
import type {
  AnyOrder,
  Case,
  Pending,
  Step,
  Tools,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

/** A client, and the steps by which its server answers. */
function clientOf(
  { makeClient }: typeof Answer,
  { spy, make }: Tools,
  { namesTokens = true } = {},
) {
  const logins: Pending<string>[] = [];
  let succeeded = 0;
  /** The requests that await a reply, by path. */
  const sent = new Map<string, Pending<string> & { token: string }>();
  const started = new Set<string>();
  const cancelled = new Set<string>();

  const logIn = spy(
    "logIn",
    () => logins[logins.push(pending()) - 1]!.promise,
    () => `logs in (login ${logins.length + 1})`,
  );
  const send = spy(
    "send",
    (path: string, token: string) =>
      sent.set(path, { ...pending<string>(), token }).get(path)!
        .promise,
    (path, token) =>
      namesTokens
        ? `sends ${code`${path}`} with ${code`${token}`}`
        : `sends ${code`${path}`}`,
  );
  const request = make("A client is made", () =>
    makeClient(logIn, send),
  );

  const isRefused = (path: string): boolean =>
    cancelled.has(sent.get(path)?.token ?? "");
  function reply(path: string): void {
    sent
      .get(path)
      ?.resolve(isRefused(path) ? "refused" : `contents of ${path}`);
    sent.delete(path);
  }

  return {
    start: (path: string): Step =>
      step(
        code`request(${path})`,
        () => (started.add(path), request(path)),
        () => !started.has(path),
      ),
    logInSucceeds: act(
      () => `Login ${succeeded + 1} succeeds`,
      () => logins[succeeded++]?.resolve(`token-${succeeded}`),
      () => succeeded < logins.length,
    ),
    cancel: (token: string): Step =>
      act(`The server cancels ${code`${token}`}`, () =>
        cancelled.add(token),
      ),
    replyTo: (...paths: string[]): Step =>
      act(
        () =>
          `The server ${paths.map((path) => `${isRefused(path) ? "refuses" : "accepts"} ${code`${path}`}`).join(" and ")}`,
        () => paths.forEach(reply),
        () => paths.every((path) => sent.has(path)),
      ),
  };
}

type Client = ReturnType<typeof clientOf>;

function story(
  steps: (client: Client) => Step[] | [...Step[], AnyOrder],
  options?: { namesTokens: boolean },
): Case<typeof Answer> {
  return (answer, tools) => steps(clientOf(answer, tools, options));
}

/** A request with nothing else going on, taken to its end. A step that has nothing to do is left out. */
function alone(
  { start, logInSucceeds, replyTo }: Client,
  path: string,
): Step[] {
  return [
    start(path),
    logInSucceeds,
    replyTo(path),
    logInSucceeds,
    replyTo(path),
    replyTo(path),
  ];
}

/** Two requests are on their way with a token that the server no longer takes. */
function bothDoomed({
  start,
  logInSucceeds,
  cancel,
}: Client): Step[] {
  return [start("/a"), start("/b"), logInSucceeds, cancel("token-1")];
}

export default check<typeof Answer>({
  exports: ["makeClient"],
  async: true,
  rules: {
    "keep-token": {
      cases: [
        story((it) => [...alone(it, "/a"), ...alone(it, "/b")]),
        story((it) => [
          it.start("/a"),
          it.start("/b"),
          it.logInSucceeds,
          it.replyTo("/a", "/b"),
        ]),
      ],
    },
    retry: {
      cases: [
        story((it) => [
          ...[
            it.start("/a"),
            it.logInSucceeds,
            it.cancel("token-1"),
            ...alone(it, "/a"),
            ...alone(it, "/b"),
          ],
          ...[
            it.cancel("token-2"),
            ...alone(it, "/c"),
            it.cancel("token-3"),
            ...alone(it, "/d"),
          ],
        ]),
      ],
    },
    "retry-once": {
      cases: [
        story((it) => [
          it.cancel("token-1"),
          it.cancel("token-2"),
          ...alone(it, "/a"),
        ]),
      ],
    },
    "share-login": {
      cases: [
        story((it) => [
          ...bothDoomed(it),
          anyOrder(4, [
            it.replyTo("/a"),
            it.replyTo("/b"),
            it.replyTo("/a", "/b"),
            it.logInSucceeds,
            it.start("/c"),
            it.replyTo("/c"),
          ]),
        ]),
        story((it) => [
          ...[
            it.cancel("token-1"),
            ...alone(it, "/a"),
            it.cancel("token-2"),
          ],
          ...[
            it.start("/b"),
            it.start("/c"),
            it.replyTo("/b", "/c"),
            it.logInSucceeds,
            it.replyTo("/b", "/c"),
          ],
        ]),
        // After a very late refusal, either of the newer tokens may be used.
        story(
          (it) => [
            ...bothDoomed(it),
            ...alone(it, "/b"),
            it.cancel("token-2"),
            ...alone(it, "/c"),
            it.replyTo("/a"),
          ],
          { namesTokens: false },
        ),
      ],
    },
  },
});
