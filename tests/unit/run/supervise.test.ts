import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { NO_PLACES } from "../../../src/protocol/program.ts";
import { buildReport } from "../../../src/report/report.ts";
import { supervise } from "../../../src/sandbox/supervise.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A realm that says only what the test makes it say. */
function scripted({ alive = true } = {}) {
  const realm = { stop: vi.fn(async () => alive) };
  const start = (_, onMessage) => Object.assign(realm, { send: onMessage });
  const ended = supervise({}, start, { onEvents() {} }).then((events) =>
    buildReport(events, NO_PLACES),
  );
  realm.send({ type: "alive" });
  return { realm, ended };
}

const log = (id, text) => ({ type: "log", id, level: "log", text });

test("messages that are malformed, or refer to nothing, are passed over", async () => {
  const { realm, ended } = scripted();
  for (const message of [
    null,
    "text",
    { type: "unknown" },
    log(0, { toString: "x" }),
    log(-1, "bad id"),
    log(1, "x".repeat(200_000)),
    { type: "begin", id: 2, site: 99, method: "or" },
    { type: "finish", id: 2, fate: "used", stored: false, called: true },
    { type: "figure", name: "a", json: "{" },
    { type: "end", failure: { cause: "made up", message: "" } },
    { ...log(3, "kept"), step: 77 },
    { type: "end" },
    log(4, "after the end"),
  ]) {
    realm.send(message);
  }
  expect(await ended).toMatchObject({
    state: "done",
    logs: [{ text: "kept" }],
    steps: [],
    figures: [],
  });
  expect(realm.stop).toHaveBeenCalledOnce();
});

test.each([
  [true, "busy"],
  [false, "crashed"],
])(
  "three silent seconds stop a run and keep its output (realm alive: %s)",
  async (alive, cause) => {
    const { realm, ended } = scripted({ alive });
    realm.send(log(0, "before"));
    await vi.advanceTimersByTimeAsync(3000);
    expect(realm.stop).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(300);
    expect(await ended).toMatchObject({
      state: "stopped",
      failure: { cause },
      logs: [{ text: "before" }],
    });
  },
);

test("a run that keeps yielding is stopped after ten seconds", async () => {
  const { realm, ended } = scripted();
  setInterval(() => realm.send({ type: "alive" }), 100);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(realm.stop).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(300);
  expect((await ended).failure.cause).toBe("timeout");
});

test("a realm that never starts is not blamed on the program", async () => {
  const ended = supervise({}, () => ({ stop: async () => true }), { onEvents() {} });
  await vi.advanceTimersByTimeAsync(10_300);
  const { message } = buildReport(await ended, NO_PLACES).failure;
  expect(message).toContain("no sign of starting your code");
  expect(message).not.toMatch(/memory|loop/);
});
