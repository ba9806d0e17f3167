import {
  act,
  anyOrder,
  check,
  described,
  look,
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

type Link = ReturnType<typeof Answer.makeLink>;
type Connection = Awaited<ReturnType<Link["get"]>>;

const OFFLINE = "offline";
const ignore = (): void => {};

/** An `open` whose connections are numbered, and the steps by which they arrive or fail. */
function serverOf({ spy }: Tools) {
  const opening: (Pending<Connection> & { name: string })[] = [];
  const names = new Map<unknown, string>();
  let count = 0;

  function end(
    index: 0 | -1,
    outcome: "arrives" | "fails to open",
  ): Step {
    function run(): void {
      const [ending] = opening.splice(index, 1);
      if (!ending) return;
      if (outcome === "fails to open")
        return ending.reject(new Error(OFFLINE));
      const close = spy(
        "connection.close",
        ignore,
        () => `closes connection ${ending.name}`,
      );
      const connection = { close };
      names.set(connection, ending.name);
      ending.resolve(connection);
    }
    return act(
      () => `Connection ${opening.at(index)?.name} ${outcome}`,
      run,
      () => opening.length > Math.abs(index),
    );
  }

  return {
    opening,
    open: spy(
      "open",
      () => {
        const made = {
          ...pending<Connection>(),
          name: String(++count),
        };
        opening.push(made);
        return made.promise;
      },
      () => `starts to open connection ${count + 1}`,
    ),
    nameOf: (got: unknown): unknown =>
      names.has(got)
        ? described(`connection ${names.get(got)}`)
        : got,
    arrive: end(0, "arrives"),
    newestArrives: end(-1, "arrives"),
    fail: end(0, "fails to open"),
  };
}

function sceneOf({ makeLink }: typeof Answer, tools: Tools) {
  const { opening, open, nameOf, ...endings } = serverOf(tools);
  const link = tools.make("We create a new `link`", () =>
    makeLink(open),
  );
  /** The connections that were still opening when `close()` was last called. */
  let awaited: typeof opening = [];
  let hasGot = false;
  const stillAwaited = () =>
    awaited.filter((it) => opening.includes(it));

  async function get(): Promise<unknown> {
    hasGot = true;
    return nameOf(await link.get());
  }

  async function close(): Promise<unknown> {
    const earlier = stillAwaited().map(({ promise }) => promise);
    [awaited, hasGot] = [[...opening], false];
    await link.close();
    if (earlier.length === 0) return described("`close()` finishes");
    // It may wait for an earlier `close()` or not, so it is looked at
    // only once that wait is over.
    await Promise.allSettled(earlier);
    return described("the later `close()` has finished");
  }

  return {
    ...endings,
    get: step("`link.get()`", get),
    // A `look`, so that the story says that it finishes, and not that
    // it gives a value.
    close: look("`link.close()`", close),
    getThenClose: look(
      "`link.get()`, then at once `link.close()`",
      () => {
        get().catch(ignore);
        return close();
      },
    ),
    closeThenGet: step(
      "`link.close()`, then at once `link.get()`",
      () => {
        void close();
        return get();
      },
    ),
    closeTwice: look(
      "`link.close()` is called twice, with no pause between",
      async () => {
        await Promise.all([close(), close()]);
        return described("both calls have finished");
      },
    ),
    /** The same step, left out wherever it would be a second `close()`. */
    firstOnly: (closing: Step): Step => ({
      ...closing,
      when: () => hasGot && stillAwaited().length === 0,
    }),
    getOnSecondLink(): Step {
      const second = tools.make("A second link is made", () =>
        makeLink(open),
      );
      return step("`get()` on the second link", async () =>
        nameOf(await second.get()),
      );
    },
  };
}

function story(
  steps: (
    scene: ReturnType<typeof sceneOf>,
  ) => Step[] | [...Step[], AnyOrder],
): Case<typeof Answer> {
  return (answer, tools) => steps(sceneOf(answer, tools));
}

export default check<typeof Answer>({
  exports: ["makeLink"],
  async: true,
  describeError: (error) =>
    error instanceof Error && error.message === OFFLINE
      ? "the error from `open`"
      : undefined,
  rules: {
    get: {
      cases: [
        story(({ get, arrive }) => [get, get, arrive, get]),
        story(({ get, fail, arrive }) => [
          get,
          get,
          fail,
          get,
          arrive,
          get,
        ]),
        story(({ get, fail }) => [get, fail, get, fail, get]),
        story((it) => [
          it.get,
          it.getOnSecondLink(),
          it.arrive,
          it.arrive,
        ]),
      ],
    },
    close: {
      alsoIn: ["close-again"],
      cases: [
        story(({ get, arrive, close }) => [get, arrive, close]),
        story(({ get, arrive, close }) => [get, close, arrive]),
        story(({ get, arrive, close }) => [get, get, close, arrive]),
        story(({ get, fail, arrive, close }) => [
          get,
          fail,
          get,
          close,
          arrive,
        ]),
        story(({ getThenClose, arrive }) => [getThenClose, arrive]),
      ],
    },
    "nothing-to-close": {
      cases: [
        story(({ get, arrive, close }) => [
          close,
          get,
          arrive,
          close,
        ]),
        story(({ get, fail, close }) => [get, close, fail]),
        story(({ get, fail, close }) => [get, fail, close]),
        story(({ getThenClose, fail }) => [getThenClose, fail]),
      ],
    },
    "new-connection": {
      alsoIn: ["close-again"],
      cases: [
        story((it) => [
          it.get,
          anyOrder(4, [
            it.get,
            it.firstOnly(it.close),
            it.arrive,
            it.newestArrives,
            it.fail,
          ]),
        ]),
        story((it) => [
          it.get,
          anyOrder(3, [
            it.get,
            it.firstOnly(it.closeThenGet),
            it.arrive,
          ]),
        ]),
        story((it) => [
          it.getThenClose,
          anyOrder(3, [it.get, it.arrive]),
        ]),
      ],
    },
    "close-again": {
      cases: [
        story((it) => [
          ...[it.get, it.close],
          anyOrder(3, [
            it.close,
            it.get,
            it.arrive,
            it.newestArrives,
            it.fail,
          ]),
        ]),
        story((it) => [
          it.get,
          it.arrive,
          it.close,
          anyOrder(3, [it.close, it.get, it.arrive]),
        ]),
        story((it) => [it.get, it.closeTwice, it.arrive]),
        story((it) => [it.get, it.arrive, it.closeTwice]),
        story((it) => [
          anyOrder(3, [
            it.close,
            it.closeThenGet,
            it.getThenClose,
            it.arrive,
          ]),
        ]),
      ],
    },
  },
});
