import { loadPrediction } from "../../src/course/lessons.ts";
import { outlineCourse } from "../../src/course/outline.ts";
import { expectAccessible } from "./support/axe.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

test.use(TOUCH_DEVICE);

const chapter = outlineCourse().find(({ slug }) => slug === "or");
const { id } = chapter.tasks.find(({ kind }) => kind === "prediction");
const name = id.split("/")[1];
const { choices, report, source } = await loadPrediction(chapter, name);
const address = `/${chapter.slug}/#${name}`;
const selector = `#${name}[data-prediction="${id}"]`;
const printed = report.logs.map(({ text }) => text);

test("a prediction gives nothing away until the reader commits, and remembers", async ({
  page,
  lab,
}) => {
  await page.goto(address);
  const prediction = page.locator(selector);
  const choice = (right) =>
    prediction.getByRole("radio").nth(choices.findIndex((c) => c.right === right));
  const commit = prediction.getByRole("button", { name: "See what it prints" });
  const marks = prediction.locator("[data-code] [data-mark]");
  const reply = prediction.locator("[data-reply]:visible");

  async function expectNoGiveaway() {
    await expect(commit).toBeVisible();
    await expect(prediction.locator("details:visible, [data-output]:visible")).toHaveCount(0);
    await expect(marks).toHaveCount(0);
    expect(await prediction.ariaSnapshot()).not.toMatch(
      /What it prints|Your choice|Not quite|\d fallback/,
    );
  }

  await expectNoGiveaway();
  await expect(prediction.locator("[data-pagefind-ignore] [data-output]")).toHaveCount(1);
  await commit.click();
  await expect(prediction.getByRole("status")).toHaveText("Pick an output first.");
  await choice(false).check();
  await expectNoGiveaway();
  await expectAccessible(page, selector);

  await commit.click();
  await expect(reply).toContainText("Not quite.");
  await expect(reply).toBeFocused();
  await expect(prediction.locator("[data-log]:visible")).toHaveText(printed);
  await expect(marks.first()).toBeVisible();
  await prediction.locator("[data-trace] summary").click();
  await prediction.locator("[data-step]").first().focus();
  await expect(prediction.locator("[data-highlight]").first()).toBeVisible();
  await expectAccessible(page, selector);

  await page.reload();
  await expect(choice(false)).toBeChecked();
  await expect(marks.first()).toBeVisible();
  await prediction.getByRole("button", { name: "Try again" }).click();
  await expectNoGiveaway();
  await choice(true).check();
  await commit.click();
  await page.reload();
  await expect(reply).toContainText("Right.");

  await prediction.getByRole("link", { name: "Open in the playground" }).click();
  await expect(lab("playground").textarea).toHaveValue(source);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the answer and its timeline are behind a disclosure", async ({ page }) => {
    await page.goto(address);
    const prediction = page.locator(selector);
    await expect(prediction.locator("[data-output]")).toBeHidden();
    await prediction.getByText("Show the answer").click();
    await expect(prediction.locator("[data-log]:visible")).toHaveText(printed);
    await prediction.locator("[data-trace] summary").click();
    await expect(prediction.locator("[data-step] p").first()).toBeVisible();
  });
});
