import { programPrinting } from "./support/course.ts";
import { askToSaveData } from "./support/save-data.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

test.use(TOUCH_DEVICE);

const VIEWS = /\/_astro\/views\.[^/]*\.js/;
const SANDBOX = /\/_astro\/sandbox\.[^/]*\.js/;
const COMPILER = /\/_astro\/compile-worker[^/]*\.js/;
const SHIPPED = ["loading paper", "paper", "paper", "loading sepia", 'Some("paper")'];
const TICKING = 'console.log("began");\nsetInterval(() => {}, 50);';

test("the shipped run reads whole, and its trace wakes without running code", async ({
  page,
  lab,
}) => {
  await askToSaveData(page);
  const requested = [];
  page.on("request", (request) => requested.push(request.url()));
  await page.goto("/playground/");
  const { root, logs, steps } = lab("playground");

  await expect(logs).toHaveText(SHIPPED);
  await expect(root.locator(".output-line:has([data-mark=wasted]) [data-log]")).toHaveText([
    "loading sepia",
  ]);
  await expect(root.locator("[data-editor] [data-mark][data-label]")).toHaveCount(3);
  await expect(steps).toHaveCount(3);
  expect(requested.filter((url) => VIEWS.test(url))).toEqual([]);

  await root.getByText("3 fallbacks").click();
  await expect(root.locator("[data-trace]").getByRole("button", { name: /next/i })).toBeVisible();
  await steps.first().hover();
  await expect(root.locator("[data-highlight]").first()).toBeAttached();
  await expect(logs).toHaveText(SHIPPED);
  await expect(root).toHaveAttribute("data-state", "idle");
  expect(requested.filter((url) => SANDBOX.test(url) || COMPILER.test(url))).toEqual([]);
});

test("a pause reruns; half-typed code dims the last output until Run shows the error", async ({
  page,
  lab,
}) => {
  await page.goto("/playground/");
  const playground = lab("playground");
  const { root, logs, error } = playground;
  const note = root.locator("[data-status]");

  await playground.setCode(programPrinting("kiwi"));
  await expect(logs).toHaveText(['Some("kiwi")']);
  await expect(root).not.toHaveAttribute("data-stale");

  for (const [halfTyped, reason] of [
    ["const a =", /Line 4/],
    ["cons", /cons is not defined/],
    ["Some(1).orEl()", /not a function/],
  ]) {
    await playground.setCode(`${programPrinting("plum")}\n${halfTyped}`);
    await expect(note).toHaveText(reason);
    await expect(root).toHaveAttribute("data-stale");
    await expect(root.locator("[data-output]")).toHaveCSS("filter", "grayscale(1)");
    await expect(logs).toHaveText(['Some("kiwi")']);
    await expect(error).toHaveCount(0);
    await expect(root.locator("[data-editor] [data-mark]")).toHaveCount(0);
  }

  await playground.run();
  await expect(root).toHaveAttribute("data-state", "error");
  await expect(error).toHaveAttribute("data-line", "4");
  await expect(root.locator('[data-error-line="4"]')).toBeAttached();

  // A deliberate throw is no typo, so it shows unasked. Its markup and backticks stay text.
  await playground.setCode('console.log("<b>a</b>");\nthrow new Error("<i>b</i>\\n`c` `");');
  await expect(error).toHaveText("Line 2: Error: <i>b</i>\nc `");
  await expect(error.locator("code")).toHaveText("c");
  await expect(logs).toHaveText(["<b>a</b>"]);
});

test("a slow run streams, stops, and never overtakes a newer one", async ({ page, lab }) => {
  await page.goto("/playground/");
  const playground = lab("playground");
  const { root, logs, error } = playground;

  await playground.setCode(TICKING);
  const stateInClick = await playground.button("Run").evaluate((button) => {
    button.click();
    return button.closest("[data-lab]").dataset.state;
  });
  expect(stateInClick).toBe("running");
  await expect(logs).toHaveText(["began"]);
  await expect(root).toHaveAttribute("data-state", "running");

  await playground.button("Stop").press("Enter");
  await expect(root).toHaveAttribute("data-state", "stopped");
  await expect(logs).toHaveText(["began"]);
  await expect(error).toHaveCount(1);
  await expect(playground.button("Run")).toBeFocused();

  // Every line that ever reaches the page is noted, however briefly it stays.
  const seen = await root.evaluateHandle((element) => {
    const lines = new Set();
    new MutationObserver(() => {
      for (const log of element.querySelectorAll("[data-log]")) lines.add(log.textContent);
    }).observe(element, { subtree: true, childList: true, characterData: true });
    const textarea = element.querySelector("textarea");
    for (const word of ["one", "two", "three", "last"]) {
      textarea.value = `setTimeout(() => console.log("${word}"), ${word === "last" ? 300 : 0});`;
      textarea.dispatchEvent(new Event("input", { bubbles: true }));
      element.querySelector("[data-action=run]").click();
      if (word === "two") element.querySelector("[data-action=stop]").click();
    }
    return lines;
  });
  await expect(logs).toHaveText(["last"]);
  await expect(root).toHaveAttribute("data-state", "done");
  expect(await seen.evaluate((lines) => [...lines])).toEqual(["last"]);

  // The same result twice is announced twice.
  const announcer = root.locator("[data-announcer]");
  const first = await announcer.textContent();
  await playground.run();
  expect(first).toContain("Finished. Printed 1 line. last");
  expect(await announcer.textContent()).not.toBe(first);
  await expect(announcer).toHaveText(first.trim());
});

test("a view that throws ends the run, and the next one is drawn", async ({
  page,
  lab,
  allowProblems,
}) => {
  allowProblems(/broken view/);
  await page.goto("/playground/");
  // The output's view splits each printed text into rows.
  await page.evaluate(() => {
    const { split } = String.prototype;
    String.prototype.split = function (...args) {
      if (String(this) === "poison") throw new Error("broken view");
      return split.apply(this, args);
    };
  });
  const playground = lab("playground");

  await playground.run('console.log("poison");');
  await expect(playground.root).toHaveAttribute("data-state", "error");
  await expect(playground.error).toContainText("could not be shown");

  await playground.run(programPrinting("after"));
  await expect(playground.logs).toHaveText(['Some("after")']);
  await expect(playground.root.locator("[data-output]")).toHaveCount(1);
  expect(await playground.fates()).toEqual(["orElse used"]);
});

test("a flood of long lines is counted, scrolls in its box and fits a narrow screen", async ({
  page,
  lab,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto("/playground/");
  const playground = lab("playground");
  await playground.run('for (let i = 0; i < 2_500; i++) console.log(i, "x".repeat(2_000));');

  await expect(playground.logs).toHaveCount(2_000);
  await expect(playground.root.locator("[data-output]")).toContainText("500 more lines");
  const box = playground.root.locator('[aria-label="Printed lines"]');
  expect((await box.boundingBox()).height).toBeLessThan(640);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

  await playground.setCode(programPrinting("after"));
  await expect(playground.logs.first()).toHaveText('Some("after")');
});

for (const [name, script] of Object.entries({ views: VIEWS, compiler: COMPILER })) {
  test(`Stop works while the ${name} script is still loading`, async ({ page, context, lab }) => {
    const { promise: released, resolve: release } = Promise.withResolvers();
    await context.route(script, (route) => released.then(() => route.continue()));
    await page.goto("/playground/");
    const playground = lab("playground");

    await playground.button("Run").click();
    await playground.button("Stop").click();
    await expect(playground.root).toHaveAttribute("data-state", "stopped");
    await expect(playground.error).toHaveCount(1);

    release();
    await playground.run();
    await expect(playground.logs).toHaveText(SHIPPED);
    await expect(playground.root.locator("[data-output]")).toHaveCount(1);
  });
}

for (const { name, script, untilReload } of [
  { name: "the compiler fails to load", script: COMPILER, untilReload: false },
  // As in a browser that remembers a failed import.
  { name: "the views fail until the page reloads", script: VIEWS, untilReload: true },
]) {
  test(`when ${name}, Try again runs the edit, even unsaved`, async ({
    page,
    context,
    lab,
    allowProblems,
  }) => {
    allowProblems(/Failed to load resource/);
    await page.addInitScript(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("Full", "QuotaExceededError");
      };
    });
    let failing = true;
    await context.route(script, (route) => (failing ? route.abort() : route.continue()));
    await page.goto("/playground/");
    const playground = lab("playground");
    const retry = playground.root.getByRole("button", { name: "Try again" });

    await playground.run(programPrinting("kept"));
    await expect(playground.error).toContainText("did not load");

    // With no network, a reload would lose the page as well.
    await context.setOffline(true);
    await retry.click();
    await expect(retry).toBeVisible();

    await context.setOffline(false);
    if (untilReload) page.once("framenavigated", () => (failing = false));
    else failing = false;
    await retry.click();
    await expect(playground.logs).toHaveText(['Some("kept")']);
    await expect(retry).toHaveCount(0);
  });
}

test("when no script file loads, a lab says so and Try again brings it to life", async ({
  page,
  lab,
  allowProblems,
}) => {
  allowProblems(/Failed to load resource/);
  await page.route(/\.js$/, (route) => route.abort());
  await page.goto("/playground/");
  const playground = lab("playground");
  await expect(page.getByRole("alert")).toContainText("script did not load");
  await expect(playground.root).toContainText("did not load");
  await expect(playground.textarea).not.toBeEditable();

  await page.unrouteAll();
  await Promise.all([
    page.waitForEvent("load"),
    page.getByRole("button", { name: "Try again" }).click(),
  ]);
  await playground.run(programPrinting("alive"));
  await expect(playground.logs).toHaveText(['Some("alive")']);
  await expect(playground.root).not.toContainText("did not load");
});
