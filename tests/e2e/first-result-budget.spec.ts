import { countBytes, KB } from "./support/bytes.ts";
import { CHAPTER, chapterSlugs, programPrinting } from "./support/course.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

test.use(TOUCH_DEVICE);

test("each chapter shows the result of edited code within 300 KB", async ({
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
    expect.soft(total, `/${slug}/\n${listing}`).toBeLessThanOrEqual(300 * KB);
  }
});
