import AxeBuilder from "@axe-core/playwright";
import { listChapters } from "../../src/course/chapters.ts";
import { builtPages } from "./support/built-pages.ts";
import { countBytes, KB } from "./support/bytes.ts";
import { expect, test } from "./support/test.ts";

const WCAG_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const budgeted = ["/", ...listChapters().map(({ slug }) => `/${slug}/`)];

async function violations(audit: AxeBuilder) {
  const results = await audit.analyze();
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
}

// Legacy mode audits in the page itself, without opening a second one for each audit.
const audit = (page) =>
  new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });

// The fixture also fails each of these on a console error or a request to another host.
for (const { route } of builtPages()) {
  test(`${route} is light, accessible and fits a phone`, async ({ page, context }) => {
    const weigh = countBytes(context);
    await page.goto(route, { waitUntil: "networkidle" });

    if (budgeted.includes(route)) {
      const { total, listing } = await weigh();
      expect.soft(total, `gzipped bytes to read it:\n${listing}`).toBeLessThanOrEqual(100 * KB);
    }

    expect.soft(await violations(audit(page).withTags(WCAG_AA)), "light, wide").toEqual([]);

    await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
    await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
    for (const width of [390, 320]) {
      await page.setViewportSize({ width, height: 800 });
      const pageWidth = await page.evaluate(() => document.documentElement.scrollWidth);
      expect.soft(pageWidth, `the page's width at ${width}`).toBeLessThanOrEqual(width);
    }
    expect.soft(await violations(audit(page).withTags(WCAG_AA)), "dark, narrow").toEqual([]);
  });
}
