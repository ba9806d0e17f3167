import { CHAPTER } from "./support/course.ts";
import { withoutPopovers } from "./support/no-popovers.ts";
import { askToSaveData } from "./support/save-data.ts";
import { expect, test } from "./support/test.ts";

const WINDOW = { width: 960, height: 700 };
const BESIDE_THE_MENU = { x: 950, y: 400 };

const menuOf = (page) => page.locator("#starlight__sidebar");
const patchOfPage = (page) =>
  page.screenshot({ clip: { x: page.viewportSize().width - 4, y: 100, width: 2, height: 2 } });

test.use({ viewport: WINDOW, hasTouch: true });

for (const hasPopovers of [true, false]) {
  test.describe(hasPopovers ? "with popovers" : "without popovers", () => {
    test.beforeEach(async ({ page, context }) => {
      await askToSaveData(context);
      if (!hasPopovers) await withoutPopovers(context);
      await page.goto(`/${CHAPTER}/`);
      if (!hasPopovers) await expect(menuOf(page)).toHaveAttribute("data-polyfilled");
    });

    for (const name of ["Menu", "Contents of"]) {
      test(`"${name}" works by mouse, touch and keyboard`, async ({ page }) => {
        const menu = menuOf(page);
        const button = page.getByRole("button", { name: new RegExp(`^${name}`) });
        const section = menu.locator("[data-contents] a").nth(1);
        const { x, y } = BESIDE_THE_MENU;

        for (const [press, pressBeside] of [
          [(target) => target.click(), () => page.mouse.click(x, y)],
          [(target) => target.tap(), () => page.touchscreen.tap(x, y)],
          [(target) => target.press("Enter"), () => page.keyboard.press("Escape")],
        ]) {
          for (const shut of [() => press(button), pressBeside, () => press(section)]) {
            await press(button);
            await expect(menu).toBeVisible();
            await shut();
            await expect(menu).toBeHidden();
          }
        }
        expect(new URL(page.url()).hash).toBe(await section.getAttribute("href"));

        await button.press("Space");
        await page.keyboard.press("Tab");
        await expect(menu.locator("a:focus")).toHaveCount(1);
        await page.keyboard.press("Escape");
        await expect(button).toBeFocused();
      });
    }

    test("an open menu dims the page, but not once the window is wide enough to dock it", async ({
      page,
    }) => {
      const undimmed = await patchOfPage(page);
      await page.getByRole("button", { name: "Menu" }).click();
      expect(await patchOfPage(page)).not.toEqual(undimmed);

      await page.setViewportSize({ width: 1920, height: 1080 });
      await expect(menuOf(page)).toBeVisible();
      expect(await patchOfPage(page)).toEqual(undimmed);

      await page.setViewportSize(WINDOW);
      await expect(menuOf(page)).toBeHidden();
    });
  });
}

test.describe("with neither popovers nor JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("Menu still opens, and no dead button is shown", async ({ page, context }) => {
    await withoutPopovers(context);
    await page.goto(`/${CHAPTER}/`);
    await expect(page.getByRole("button", { name: /^Contents of/ })).toBeHidden();
    await expect(menuOf(page)).toBeHidden();
    await page.getByRole("button", { name: "Menu" }).tap();
    await expect(menuOf(page)).toBeVisible();
  });
});
