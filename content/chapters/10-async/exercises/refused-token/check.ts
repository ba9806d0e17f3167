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

interface Options {
  /** Whether each login waits for a step of its own. Without those steps, a story is shorter. */
  slowLogins?: boolean;
  /** A request whose second try may use any token. */
  anyTokenFor?: string;
}

/** A client, and the steps by which its server answers. */
function clientOf(
  { makeClient }: typeof Answer,
  { spy, make, suppose }: Tools,
  { slowLogins = false, anyTokenFor }: Options = {},
) {
  const logins: Pending<string>[] = [];
  let succeeded = 0;
  /** The requests that await a reply, by path. */
  const sent = new Map<string, Pending<string> & { token: string }>();
  const started = new Set<string>();
  const answered = new Set<string>();
  const finishLogin = (): void =>
    logins[succeeded++]?.resolve(`token-${succeeded}`);

  if (!slowLogins) suppose("Every login succeeds at once.");
  const logIn = spy(
    "logIn",
    () => {
      const login = pending<string>();
      logins.push(login);
      if (!slowLogins) finishLogin();
      return login.promise;
    },
    () => `logs in (login ${logins.length + 1})`,
  );
  const send = spy(
    "send",
    (path: string, token: string) => {
      const reply = pending<string>();
      sent.set(path, { ...reply, token });
      return reply.promise;
    },
    (path, token) =>
      path === anyTokenFor && answered.has(path)
        ? `sends ${code`${path}`} again`
        : `sends ${code`${path}`} with ${code`${token}`}`,
  );
  const request = make("A client is made", () =>
    makeClient(logIn, send),
  );

  function replying(
    paths: string[],
    refuses: (token?: string) => boolean,
  ): Step {
    const isRefused = (path: string): boolean =>
      refuses(sent.get(path)?.token);
    const told = (path: string): string =>
      `${isRefused(path) ? "refuses" : "accepts"} ${code`${path}`}`;
    function reply(path: string): void {
      sent
        .get(path)
        ?.resolve(
          isRefused(path) ? "refused" : `contents of ${path}`,
        );
      sent.delete(path);
      answered.add(path);
    }
    return act(
      () =>
        `The server ${paths.map(told).join(" and ")}${paths.length > 1 ? " at the same moment" : ""}`,
      () => paths.forEach(reply),
      () => paths.every((path) => sent.has(path)),
    );
  }

  return {
    start: (path: string): Step =>
      step(
        code`request(${path})`,
        () => {
          started.add(path);
          return request(path);
        },
        () => !started.has(path),
      ),
    startOnSecondClient(path: string): Step {
      const second = make("A second client is made", () =>
        makeClient(logIn, send),
      );
      return step(
        `${code`request(${path})`} on the second client`,
        () => second(path),
      );
    },
    logInSucceeds: act(
      () => `Login ${succeeded + 1} succeeds`,
      finishLogin,
      () => succeeded < logins.length,
    ),
    accept: (...paths: string[]): Step =>
      replying(paths, () => false),
    refuse: (...paths: string[]): Step => replying(paths, () => true),
    /** Refuses the first token, and accepts any other. */
    replyTo: (...paths: string[]): Step =>
      replying(paths, (token) => token === "token-1"),
  };
}

type Client = ReturnType<typeof clientOf>;

function story(
  steps: (client: Client) => Step[] | [...Step[], AnyOrder],
  options?: Options,
): Case<typeof Answer> {
  return (answer, tools) => steps(clientOf(answer, tools, options));
}

const accepted = (
  { start, accept }: Client,
  path: string,
): Step[] => [start(path), accept(path)];

function refusedOnce(
  { start, refuse, accept }: Client,
  path: string,
): Step[] {
  return [start(path), refuse(path), accept(path)];
}

function refusedTogether(
  { start, refuse, accept }: Client,
  paths: string[],
): Step[] {
  return [...paths.map(start), refuse(...paths), accept(...paths)];
}

const SLOW = { slowLogins: true };
// After a very late refusal, either of the newer tokens may be used.
const EITHER_TOKEN = { anyTokenFor: "/a" };

export default check<typeof Answer>({
  exports: ["makeClient"],
  async: true,
  rules: {
    "keep-token": {
      alsoIn: ["retry", "share-login", "separate"],
      cases: [
        story((it) => [...accepted(it, "/a"), ...accepted(it, "/b")]),
        story(
          (it) => [
            it.start("/a"),
            it.start("/b"),
            it.logInSucceeds,
            it.accept("/a", "/b"),
          ],
          SLOW,
        ),
      ],
    },
    retry: {
      alsoIn: ["retry-once", "share-login"],
      cases: [
        story((it) =>
          ["/a", "/b", "/c"].flatMap((path) => refusedOnce(it, path)),
        ),
        story((it) => [
          ...refusedOnce(it, "/a"),
          ...accepted(it, "/b"),
          ...refusedOnce(it, "/c"),
        ]),
        story((it) => [
          ...accepted(it, "/a"),
          ...refusedOnce(it, "/b"),
        ]),
        story(
          ({ start, logInSucceeds, refuse, accept }) => [
            ...[start("/a"), logInSucceeds, refuse("/a")],
            ...[logInSucceeds, accept("/a")],
          ],
          SLOW,
        ),
      ],
    },
    "retry-once": {
      cases: [
        story(({ start, refuse }) => [
          start("/a"),
          refuse("/a"),
          refuse("/a"),
        ]),
      ],
    },
    "share-login": {
      cases: [
        story(({ start, refuse, accept }) => [
          ...[start("/a"), start("/b"), refuse("/a"), refuse("/b")],
          accept("/a", "/b"),
        ]),
        story((it) => refusedTogether(it, ["/a", "/b"])),
        story((it) => refusedTogether(it, ["/a", "/b", "/c"])),
        story((it) => [
          ...refusedOnce(it, "/a"),
          ...refusedTogether(it, ["/b", "/c"]),
        ]),
        story(
          ({ start, logInSucceeds, replyTo }) => [
            ...[start("/a"), start("/b"), logInSucceeds],
            anyOrder(4, [
              replyTo("/a"),
              replyTo("/b"),
              replyTo("/a", "/b"),
              logInSucceeds,
              start("/c"),
              replyTo("/c"),
            ]),
          ],
          SLOW,
        ),
        story(
          ({ start, refuse }) => [
            ...[start("/a"), start("/b"), refuse("/b")],
            ...[start("/c"), refuse("/c"), refuse("/a")],
          ],
          EITHER_TOKEN,
        ),
        story(
          (it) => [
            it.start("/a"),
            ...refusedOnce(it, "/b"),
            ...refusedOnce(it, "/c"),
            it.refuse("/a"),
          ],
          EITHER_TOKEN,
        ),
      ],
    },
    separate: {
      cases: [
        story(({ start, startOnSecondClient, refuse, accept }) => [
          ...[start("/a"), startOnSecondClient("/b")],
          ...[refuse("/a"), refuse("/b"), accept("/a", "/b")],
        ]),
      ],
    },
  },
});
