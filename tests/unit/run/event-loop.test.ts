import { expect, test } from "vitest";
import { runInNode } from "../../../src/course/node-host.ts";
import { outputOf, run } from "./support.ts";

test("timers fire in order, with their arguments, and microtasks run between them", async () => {
  const report = await run(`
    setTimeout(console.log, 300, "last");
    setTimeout(() => { console.log("a"); queueMicrotask(() => console.log("micro")) });
    setTimeout(() => console.log("b"));
    clearTimeout(setTimeout(() => console.log("never"), 60_000));
    let n = 0; const id = setInterval(() => { console.log("tick"); if (++n === 2) clearInterval(id) }, 5);`);
  expect(outputOf(report)).toEqual(["a", "micro", "b", "tick", "tick", "last"]);
  expect(report.state).toBe("done");
});

test("a timer never fires early", async () => {
  const report = await run(
    "const start = performance.now(); setTimeout(() => console.log(performance.now() - start >= 50), 50)",
  );
  expect(outputOf(report)).toEqual(["true"]);
});

test("the platform's own promises are waited for", async () => {
  const report = await run(
    'crypto.subtle.digest("SHA-256", new Uint8Array(1)).then((hash) => console.log(hash.byteLength))',
  );
  expect(outputOf(report)).toEqual(["32"]);
});

test("awaiting a promise that nothing can settle is an error, and merely holding one is not", async () => {
  expect((await run("await new Promise(() => {})")).failure.cause).toBe("never-settles");
  expect((await run("new Promise(() => {})")).state).toBe("done");
});

test("nothing is heard after an uncaught error", async () => {
  const report = await run(
    'setTimeout(() => console.log("late"), 5); console.log("early"); throw new Error("x")',
  );
  expect(outputOf(report)).toEqual(["early"]);
});

test("source past the limit is refused, with the limit named, and source at it runs", async () => {
  const source = "console.log(1)//".padEnd(100_000, "x");
  expect((await runInNode({ source })).report.state).toBe("done");
  expect((await runInNode({ source: `${source}x` })).report.failure).toMatchObject({
    cause: "too-long",
    message: expect.stringContaining("100,000"),
  });
});

test("a timeout signal fires in its turn, and alone keeps no program going", async () => {
  const report = await run(`AbortSignal.timeout(60_000);
setTimeout(() => console.log("timer"), 250);
const signal = AbortSignal.any([AbortSignal.timeout(300)]);
await new Promise((done) => (signal.onabort = done));
console.log(signal.reason.name);`);
  expect([report.state, ...outputOf(report)]).toEqual(["done", "timer", "TimeoutError"]);
});
