import { violationsIn } from "./support/axe.ts";
import { builtPages } from "./support/built-pages.ts";
import { bytesToRead, KB } from "./support/bytes.ts";
import { chapterSlugs, sweptSlugs } from "./support/course.ts";
import { expect, test } from "./support/test.ts";
import { undrawnText } from "./support/undrawn-text.ts";

test.describe.configure({ mode: "parallel" });

const routeOf = (slug) => `/${slug}/`;
const budgeted = ["/", ...chapterSlugs().map(routeOf)];
const leftToCi = chapterSlugs()
  .filter((slug) => !sweptSlugs().includes(slug))
  .map(routeOf);

// The fixture also fails each of these on a console error or a request to another host.
for (const { route } of builtPages().filter(({ route }) => !leftToCi.includes(route))) {
  test(`${route} is light, accessible and fits a phone`, async ({ page }) => {
    await page.goto(route, { waitUntil: "networkidle" });

    if (budgeted.includes(route)) {
      const { total, listing } = await bytesToRead(page);
      expect.soft(total, `gzipped bytes to read it:\n${listing}`).toBeLessThanOrEqual(120 * KB);
    }

    async function audit(colorScheme, width) {
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
      expect.soft(await violationsIn(page), `${colorScheme}, ${width}`).toEqual([]);
    }

    // Wide enough for the sidebar, which is then audited too.
    await page.setViewportSize({ width: 1600, height: 800 });
    await audit("light", "wide");
    await audit("dark", "wide");
    for (const width of [390, 320]) {
      await page.setViewportSize({ width, height: 800 });
      const pageWidth = await page.evaluate(() => document.documentElement.scrollWidth);
      expect.soft(pageWidth, `the page's width at ${width}`).toBeLessThanOrEqual(width);
      expect.soft(await undrawnText(page), `text at ${width}`).toEqual([]);
    }
    await audit("dark", "narrow");
    await audit("light", "narrow");
  });
}
