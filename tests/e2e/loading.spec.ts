import { CHAPTER, programPrinting } from "./support/course.ts";
import { test } from "./support/deployment.ts";
import { MONACO_FILES } from "./support/editor.ts";
import { askToSaveData } from "./support/save-data.ts";
import { expect, TOUCH_DEVICE } from "./support/test.ts";
import { useMonacoAndFullCompiler } from "./support/tour.ts";

const RUN_PATH = /\/(compile-worker|sandbox|views)[.-]/;
const asked = (site, pattern) => site.requested.filter((path) => pattern.test(path));

/** Lets every timer of the next minute fire, and then all that was waiting for an idle moment. */
async function stayAWhile(page) {
  await page.clock.runFor(60_000);
  await page.evaluate(() => fetch("/licences.txt").then((response) => response.text()));
}

test("a lab that is near gets ready unasked, and shows nothing of it", async ({
  page,
  site,
  lab,
}) => {
  await page.goto(`${site.root}playground/`);
  const playground = lab("playground");
  const shipped = await playground.logs.allTextContents();
  await expect.poll(() => page.frames().length).toBe(2);
  await expect(playground.root).toHaveAttribute("data-state", "idle");
  await expect(playground.logs).toHaveText(shipped);
  expect(asked(site, RUN_PATH)).toHaveLength(3);
  expect(asked(site, /monaco|full-compiler/)).toEqual([]);

  site.drops = () => true;
  await playground.run();
  await expect(playground.root).toHaveAttribute("data-state", "done");
});

test("nothing is fetched on a guess for a reader who saves data", async ({ page, site }) => {
  await askToSaveData(page);
  await page.clock.install();
  await page.goto(`${site.root}${CHAPTER}/`);
  await page.locator("[data-lab]").first().scrollIntoViewIfNeeded();
  await page.locator('a[rel="next"]').scrollIntoViewIfNeeded();
  await stayAWhile(page);
  expect(asked(site, RUN_PATH)).toEqual([]);
  expect(asked(site, /\/$/)).toEqual([`/${CHAPTER}/`]);
  await expect(page.locator("[data-prefetch]")).toHaveCount(0);
});

test("the next chapter is fetched ahead, and again once that copy is old", async ({
  page,
  site,
}) => {
  await page.goto(`${site.root}${CHAPTER}/`);
  const link = page.locator('a[rel="next"]');
  const next = await link.getAttribute("href");
  const fetches = () => site.requested.filter((path) => path === next).length;
  await expect.poll(fetches).toBe(1);

  await page.evaluate(() => {
    const later = Date.now() + 10 * 60_000;
    Date.now = () => later;
  });
  await link.scrollIntoViewIfNeeded();
  await expect.poll(fetches).toBe(2);

  await link.click();
  await expect(page).toHaveURL(site.origin + next);
  expect(fetches()).toBe(2);
});

test("Monaco waits for the first result", async ({ page, context, site, lab }) => {
  const compiler = Promise.withResolvers();
  await context.route("**/compile-worker*", (route) =>
    compiler.promise.then(() => route.continue()),
  );
  await page.clock.install();
  await page.goto(`${site.root}playground/`);
  const playground = lab("playground");
  await playground.textarea.click();
  await playground.setCode(programPrinting("first"));
  await stayAWhile(page);
  expect(asked(site, MONACO_FILES)).toEqual([]);

  compiler.resolve();
  await expect(playground.logs).toHaveText(['Some("first")']);
  await expect(playground.monaco).toBeVisible();
});

test("Monaco and the full compiler share one download, though the host forbids caching", async ({
  page,
  site,
}) => {
  await useMonacoAndFullCompiler(page, site.root);
  const large = asked(site, /monaco|full-compiler/);
  expect(large).toHaveLength(4);
  expect(new Set(large).size).toBe(4);
});

test.describe("between keys", () => {
  test.use(TOUCH_DEVICE);

  test("a result shows at once, but complaints and speech wait for a stop", async ({
    page,
    lab,
  }) => {
    await page.clock.install();
    await page.goto("/playground/");
    const playground = lab("playground");
    const note = playground.root.locator("[data-status]");
    const speech = playground.root.locator("[data-announcer]");
    await playground.run(programPrinting("ready"));
    await page.clock.pauseAt(Date.now() + 3_600_000);

    await playground.setCode(programPrinting("kiwi"));
    await page.clock.runFor(200);
    await expect(playground.logs).toHaveText(['Some("kiwi")']);
    await expect(speech).not.toContainText("kiwi");
    await page.clock.runFor(500);
    await expect(speech).toContainText("kiwi");

    await playground.setCode("cons");
    await page.clock.runFor(200);
    await expect(note).toContainText("cons is not defined");
    await expect(note).toBeHidden();
    await page.clock.runFor(500);
    await expect(note).toBeVisible();
  });
});
