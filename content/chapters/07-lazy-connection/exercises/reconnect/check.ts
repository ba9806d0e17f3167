import {
  act,
  anyOrder,
  check,
  code,
  step,
} from "option-defaults/check";
import type {
  AnyOrder,
  Case,
  Step,
  Tools,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

type Client = ReturnType<typeof Answer.makeClient>;

const DROPPED = "dropped";
const WRONG_PASSWORD = "wrong password";

/** A server that numbers its connections, and the steps by which it goes wrong. */
function serverOf({ spy, suppose }: Tools) {
  let logins = 0;
  /** Connections up to this number are dead. */
  let dropped = 0;
  /** Connections up to this number were made before a request that failed. */
  let leftOver = 0;
  let refusesLogins = false;

  function connect(number: number) {
    const isDead = (): boolean => number <= dropped;
    function get(path: string): string {
      if (isDead()) throw new Error(DROPPED);
      return path === "/empty" ? "" : `page ${path}`;
    }
    const watched = spy(
      "get",
      get,
      (path) =>
        `calls ${code`get(${path})`} on connection ${number}${isDead() ? ", which throws" : ""}`,
    );
    // After a failed request, an answer may keep the dead connection
    // and try it again, or not.
    return {
      get: (path: string) =>
        (number <= leftOver && isDead() ? get : watched)(path),
    };
  }

  return {
    logIn: spy(
      "logIn",
      () => {
        if (refusesLogins) throw new Error(WRONG_PASSWORD);
        return connect(++logins);
      },
      () =>
        refusesLogins
          ? "calls `logIn()`, which throws"
          : `logs in (connection ${logins + 1})`,
    ),
    requestOf: (
      client: Client,
      path: string,
      words = code`client.request(${path})`,
    ): Step =>
      step(words, () => {
        try {
          return client.request(path);
        } catch (error) {
          leftOver = logins;
          throw error;
        }
      }),
    dropAtOnce(count: 1 | 2): void {
      dropped = count;
      suppose(
        count === 1
          ? "The server will drop connection 1 as soon as it is made."
          : "The server will drop connections 1 and 2 as soon as they are made.",
      );
    },
    drop: act(
      () =>
        `The server drops ${logins - dropped > 1 ? "every connection" : `connection ${logins}`}`,
      () => (dropped = logins),
      () => dropped < logins,
    ),
    dropNextToo: act(
      () =>
        `The server drops connection ${logins}, and will drop the next as soon as it is made`,
      () => (dropped = logins + 1),
    ),
    refuseLogins: act(
      "The server starts to refuse logins",
      () => (refusesLogins = true),
      () => !refusesLogins,
    ),
    acceptLogins: act(
      "The server accepts logins again",
      () => (refusesLogins = false),
      () => refusesLogins,
    ),
  };
}

type Scene = ReturnType<typeof serverOf> & {
  request(path: string): Step;
};

function story(
  steps: (scene: Scene) => Step[] | [...Step[], AnyOrder],
  { droppedAtOnce }: { droppedAtOnce?: 1 | 2 } = {},
): Case<typeof Answer> {
  return ({ makeClient }, tools) => {
    const server = serverOf(tools);
    if (droppedAtOnce) server.dropAtOnce(droppedAtOnce);
    const client = tools.make("We create a new `client`", () =>
      makeClient(server.logIn),
    );
    return steps({
      ...server,
      request: (path) => server.requestOf(client, path),
    });
  };
}

const laterDrops = ({ request, drop }: Scene): AnyOrder =>
  anyOrder(4, [request("/c"), drop]);

const twoClients: Case<typeof Answer> = ({ makeClient }, tools) => {
  const { logIn, requestOf, drop } = serverOf(tools);
  const client = tools.make("We create a new `client`", () =>
    makeClient(logIn),
  );
  const second = tools.make("A second client is made", () =>
    makeClient(logIn),
  );
  return [
    anyOrder(3, [
      requestOf(client, "/a"),
      requestOf(second, "/b", '`request("/b")` on the second client'),
      drop,
    ]),
  ];
};

export default check<typeof Answer>({
  exports: ["makeClient"],
  describeError(error) {
    if (!(error instanceof Error)) return undefined;
    if (error.message === DROPPED) return "the error from `get`";
    return error.message === WRONG_PASSWORD
      ? "the error from `logIn`"
      : undefined;
  },
  rules: {
    reuse: {
      alsoIn: ["reconnect", "separate"],
      cases: [
        story(({ request }) => [
          request("/a"),
          request("/b"),
          request("/a"),
          request("/a"),
        ]),
        story(({ request }) => [
          request("/empty"),
          request("/a"),
          request("/empty"),
        ]),
      ],
    },
    reconnect: {
      alsoIn: ["second-failure"],
      cases: [
        story(({ request, drop }) => [
          request("/a"),
          drop,
          request("/b"),
          request("/c"),
        ]),
        story(({ request, drop }) => [
          anyOrder(5, [request("/a"), request("/empty"), drop]),
        ]),
        story((it) => [it.request("/a"), laterDrops(it)], {
          droppedAtOnce: 1,
        }),
      ],
    },
    "second-failure": {
      cases: [
        story((it) => [it.request("/a"), laterDrops(it)], {
          droppedAtOnce: 2,
        }),
        story((it) => [
          it.request("/a"),
          it.dropNextToo,
          it.request("/b"),
          laterDrops(it),
        ]),
      ],
    },
    "failed-login": {
      cases: [
        story((it) => [
          anyOrder(6, [
            it.request("/a"),
            it.drop,
            it.refuseLogins,
            it.acceptLogins,
          ]),
        ]),
      ],
    },
    separate: { cases: [twoClients] },
  },
});
