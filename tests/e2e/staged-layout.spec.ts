import { extractText } from "unpdf";
import { CHAPTER } from "./support/course.ts";
import { expect, PHONE, test } from "./support/test.ts";

test.use(PHONE);

const lastTitle = (page) => page.locator("[data-lab] h3").last();
const isLaidOut = (element) => element.checkVisibility({ contentVisibilityAuto: true });
const topOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().top);
const finished = (page) => expect(page.locator("html")).not.toHaveAttribute("data-staged");

/** Opens the chapter in a browser that has no idle moment until `letIdle()`. */
async function openStaged(page) {
  await page.addInitScript(() => {
    const request = requestIdleCallback.bind(window);
    const idle = new Promise((resolve) => (window.letIdle = resolve));
    window.requestIdleCallback = (callback) => void idle.then(() => request(callback));
  });
  await page.goto(`/${CHAPTER}/`);
  await expect(lastTitle(page)).toBeVisible();
  expect(await lastTitle(page).evaluate(isLaidOut)).toBe(false);
}

/** The opening words of the last exercise's task. */
async function farWords(page) {
  const task = page.locator("[data-lab]").last().locator("p:has(code)").first();
  return (await task.textContent()).trim().split(/\s+/).slice(0, 6).join(" ");
}

test("a lab that is not laid out yet can be found", async ({ page }) => {
  await openStaged(page);
  expect(await page.evaluate((words) => find(words), await farWords(page))).toBe(true);
  await expect(lastTitle(page)).toBeInViewport();
});

test("a lab in sight runs to the window's edges meanwhile", async ({ page }) => {
  await openStaged(page);
  const frame = page.locator(".lab-frame").first();
  await frame.evaluate((frame) => frame.scrollIntoView({ block: "center" }));
  const isAtEdge = (frame) => frame.contains(document.elementFromPoint(2, innerHeight / 2));
  await expect.poll(() => frame.evaluate(isAtEdge)).toBe(true);
  await expect(page.locator("[data-lab]").first()).toHaveCSS("content-visibility", "auto");
});

test("a lab that is not laid out yet is printed", async ({ page }) => {
  await openStaged(page);
  const words = await farWords(page);
  const { text } = await extractText(new Uint8Array(await page.pdf()), { mergePages: true });
  expect(text.replace(/\s/g, "")).toContain(words.replace(/\s/g, ""));
});

test("a jump far down stays put while the labs above get their heights", async ({ page }) => {
  await openStaged(page);
  const heading = page.locator("#exercises");
  await page.evaluate(() => (location.hash = "exercises"));
  await expect(heading).toBeInViewport();
  const top = await topOf(heading);
  await page.evaluate(() => letIdle());
  await finished(page);
  expect(await lastTitle(page).evaluate(isLaidOut)).toBe(true);
  expect(Math.abs((await topOf(heading)) - top)).toBeLessThan(2);
});

test("a link to a section, a link to words and a reload all land in the right place", async ({
  page,
}) => {
  await page.goto(`/${CHAPTER}/#exercises`);
  const heading = page.locator("#exercises");
  await expect(heading).toBeInViewport();
  const words = await farWords(page);

  await page.goto("/about/");
  await page.goto(`/${CHAPTER}/#:~:text=${encodeURIComponent(words)}`);
  await finished(page);
  await expect(lastTitle(page)).toBeInViewport();

  await page.goto("/about/");
  await page.goto(`/${CHAPTER}/`);
  await heading.scrollIntoViewIfNeeded();
  await finished(page);
  const top = await topOf(heading);
  await page.reload();
  await expect.poll(async () => Math.abs((await topOf(heading)) - top)).toBeLessThan(2);
});

test("a capture of the whole page has every lab laid out", async ({ page }) => {
  await openStaged(page);
  await page.screenshot({ fullPage: true });
  expect(await lastTitle(page).evaluate(isLaidOut)).toBe(true);
});
