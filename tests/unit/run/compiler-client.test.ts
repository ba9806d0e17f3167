import { afterEach, expect, test, vi } from "vitest";
import { LIMITS } from "../../../src/protocol/limits.ts";
import { compileInWorker } from "../../../src/sandbox/compiler-client.ts";

vi.mock("virtual:large-files", () => ({ typescript: "" }));

/** Works through its messages in order, and never finishes the source "slow". */
class FakeWorker extends EventTarget {
  stuck = false;
  terminate() {}
  postMessage({ id, request }) {
    const reply = (data) =>
      this.dispatchEvent(new MessageEvent("message", { data: { id, ...data } }));
    queueMicrotask(() => {
      if (this.stuck) return;
      reply({ type: "parsing" });
      this.stuck = request.source === "slow";
      if (!this.stuck) reply({ type: "compiled", compiled: { program: request.source } });
    });
  }
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("a compile that takes too long fails alone", async () => {
  vi.useFakeTimers();
  vi.stubGlobal("Worker", FakeWorker);
  const results = Promise.all(["slow", "next"].map((source) => compileInWorker({ source })));
  await vi.advanceTimersByTimeAsync(LIMITS.runMs);
  expect(await results).toEqual([
    { error: { message: expect.stringContaining("too long") } },
    { program: "next" },
  ]);
});
