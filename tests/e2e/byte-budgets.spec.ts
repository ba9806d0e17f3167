import { countBytes, KB } from "./support/bytes.ts";
import { CHAPTER, chapterSlugs, programPrinting } from "./support/course.ts";
import { CodeEditor } from "./support/editor.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

test("the first type error shows within 2.2 MB", async ({ page, context }) => {
  const weigh = countBytes(context);
  await page.goto(`/${CHAPTER}/`);
  const editor = new CodeEditor(page.locator("[data-lab]").first());
  await editor.input.fill('const count: number = "three";');
  await expect(editor.root.locator(".squiggly-error")).toHaveCount(1);
  const { total, listing } = await weigh();
  expect(total, listing).toBeLessThanOrEqual(2_200 * KB);
});

test.describe(() => {
  test.use(TOUCH_DEVICE);

  test("each chapter shows the result of edited code within 330 KB", async ({
    page,
    context,
    lab,
  }) => {
    const slugs = chapterSlugs();
    expect(slugs).toContain(CHAPTER);

    for (const slug of slugs) {
      const weigh = countBytes(context);
      await page.goto(`/${slug}/`);
      const first = lab(await page.locator("[data-lab]:visible").first().getAttribute("data-lab"));
      await first.run(programPrinting(slug));
      await expect(first.logs).toHaveText([`Some("${slug}")`]);
      const { total, listing } = await weigh();
      expect.soft(total, `/${slug}/\n${listing}`).toBeLessThanOrEqual(330 * KB);
    }
  });
});
