import { once } from "node:events";
import { createServer } from "node:http";
import { IMPORT } from "../fixtures/reader-programs.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

test.use(TOUCH_DEVICE);
test.beforeEach(({ page }) => page.goto("/playground/"));

test("the reader's code cannot reach the page or its storage", async ({ lab }) => {
  const playground = lab("playground");
  await playground.run(`
    const refused = async (use) => { try { await use(); return "reached" } catch { return "refused" } };
    console.log(origin, typeof document, typeof parent, typeof localStorage);
    console.log(await refused(() => indexedDB.open("a")), await refused(() => caches.keys()));
    console.log(await refused(() => navigator.storage.getDirectory()));`);
  await expect(playground.logs).toHaveText([
    "null undefined undefined undefined",
    "refused refused",
    "refused",
  ]);
});

test("the reader's code cannot reach a server", async ({ lab, allowProblems }) => {
  allowProblems(/Content Security Policy/);
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response
      .writeHead(200, { "access-control-allow-origin": "*", "content-type": "text/javascript" })
      .end();
  });
  await once(server.listen(0, "localhost"), "listening");
  const url = `http://localhost:${server.address().port}`;

  try {
    const playground = lab("playground");
    await playground.run(`await fetch("${url}/plain");`);
    await expect(playground.error).toContainText("no page, files or network");

    // The friendly stand-ins are no guard, so these go round them to the browser's own functions.
    await playground.run(`
      const { fetch, importScripts } = WorkerGlobalScope.prototype;
      for (const reach of [
        () => fetch.call(self, "${url}/fetch", { mode: "no-cors" }),
        () => importScripts.call(self, "${url}/script"),
        () => (0, eval)('import("${url}/module")'),
      ]) {
        try { await reach(); console.log("reached") } catch (error) { console.log(/fetch|load/i.test(error.message)) }
      }`);
    await expect(playground.logs).toHaveText(["true", "true", "true"]);

    await fetch(`${url}/from-the-test`);
    expect(requests).toEqual(["/from-the-test"]);
  } finally {
    server.close().closeAllConnections();
  }
});

test("nothing from one run reaches the next", async ({ lab }) => {
  const playground = lab("playground");
  await playground.setCode(`${IMPORT}
    globalThis.left = 1; Array.prototype.at = () => "changed"; Option.prototype.unwrapOr = () => "changed";
    setInterval(() => console.log("tick"), 1);`);
  await playground.button("Run").click();
  await expect(playground.logs.first()).toHaveText("tick");
  await playground.button("Stop").click();
  await expect(playground.root).toHaveAttribute("data-state", "stopped");

  await playground.run(`${IMPORT}
    await new Promise((done) => setTimeout(done, 50));
    console.log(typeof left, [1].at(0), Some(2).unwrapOr(0));`);
  await expect(playground.logs).toHaveText(["undefined 1 2"]);
});

test("a program that breaks the built-in prototypes still prints, waits and is traced", async ({
  lab,
}) => {
  const playground = lab("playground");
  await playground.run(`${IMPORT}
    for (const name of ["map", "join", "push", "pop", "at", "shift", "splice"]) Array.prototype[name] = null;
    Object.prototype.extra = 1;
    setTimeout(() => console.log("later", None().unwrapOr(2), Option.name));`);
  await expect(playground.logs).toHaveText(["later 2 Option"]);
  await expect(playground.root).toHaveAttribute("data-state", "done");
  expect(await playground.fates()).toEqual(["unwrapOr used"]);
});

test("runaway programs end with a reason and their output, and the next run works", async ({
  page,
  lab,
}) => {
  test.slow();
  const playground = lab("playground");
  for (const [code, state, reason] of [
    ["for (let i = 0; ; i++) console.log(i);", "stopped", /3 seconds without a pause/],
    ['/(a+)+$/.test("a".repeat(60) + "b");', "stopped", /3 seconds without a pause/],
    ["const f = () => 1 + f(); f();", "error", /Endless recursion/],
    ["setInterval(() => {}, 50);", "stopped", /10 seconds.*interval/],
  ]) {
    await playground.setCode(`console.log("before");\n${code}`);
    await playground.button("Run").click();
    // The page answers while the program is still going.
    if (state === "stopped")
      expect(await page.evaluate(() => document.querySelector("[data-lab]").dataset.state)).toBe(
        "running",
      );
    await expect(playground.root).toHaveAttribute("data-state", state, { timeout: 30_000 });
    await expect(playground.error).toContainText(reason);
    await expect(playground.logs.first()).toHaveText("before");
    expect(await playground.logs.count()).toBeLessThanOrEqual(2000);
  }
  await playground.run('console.log("y".repeat(1e8));');
  await expect(playground.logs).toHaveText([/^y{10000}… \(cut: 99,990,000 more characters\)$/]);
  await expect(page.locator("iframe")).toHaveCount(1);
});

test("a sandbox that dies is reported and rebuilt", async ({ page, lab }) => {
  const playground = lab("playground");
  await playground.setCode('console.log("before"); setInterval(() => {}, 50);');
  await playground.button("Run").click();
  await expect(playground.logs).toHaveText(["before"]);

  // To the page this is what running out of memory looks like: the frame stays, and never answers.
  await page.locator("iframe").evaluate((frame) => (frame.srcdoc = ""));
  await expect(playground.error).toContainText("the sandbox died", { timeout: 30_000 });
  await expect(playground.logs).toHaveText(["before"]);

  await playground.run("console.log(1 + 1);");
  await expect(playground.logs).toHaveText(["2"]);
  await expect(page.locator("iframe")).toHaveCount(1);
});

test("late errors, printed values and Map's own defaults work in the browser", async ({ lab }) => {
  const playground = lab("playground");
  await playground.run(`
    console.log(Promise.resolve(1), new Proxy({ a: 1 }, { ownKeys() { throw 1 } }), new URL("a:b").href);
    console.log(new Error("shown"));
    new Map().getOrInsertComputed(1, () => 2);
    setTimeout(() => {
      throw 7;
    });`);
  await expect(playground.logs).toHaveText([
    /^Promise \{ 1 \} .*\{ a: 1 \}.* a:b$/,
    /^\[?Error: shown\s+at line 3/,
  ]);
  await expect(playground.error).toContainText("Uncaught 7");
  await expect(playground.error).toHaveAttribute("data-line", "6");
  expect(await playground.fates()).toEqual(["getOrInsertComputed used"]);
});

test("a compiler that fails to load says so, and the next run tries again", async ({
  page,
  lab,
  allowProblems,
}) => {
  allowProblems(/Failed to load resource|Failed to fetch/);
  const playground = lab("playground");
  for (const [script, code] of [
    ["**/compile-worker*", "console.log(1)"],
    ["**/full-compiler*", "namespace N { export const n = 1 } console.log(N.n)"],
  ]) {
    await page.context().route(script, (route) => route.abort());
    await playground.run(code);
    await expect(playground.error).toContainText("did not load");
    await page.context().unroute(script);
    await playground.run();
    await expect(playground.logs).toHaveText(["1"]);
  }
});
