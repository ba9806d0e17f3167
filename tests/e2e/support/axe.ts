import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** What axe finds in the page as it stands, or in one part of it. */
export async function violationsIn(page: Page, selector?: string) {
  // Legacy mode audits in the page itself, without opening a second one for each audit.
  const audit = new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .withTags(WCAG_22_AA);
  const { violations } = await (selector ? audit.include(selector) : audit).analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
}

/** Audits one part of the page, in the dark theme and in the light. */
export async function expectAccessible(page: Page, selector: string) {
  for (const theme of ["dark", "light"]) {
    await page.evaluate((name) => {
      document.documentElement.dataset.theme = name;
      for (const animation of document.getAnimations()) animation.finish();
    }, theme);
    expect(await violationsIn(page, selector), `${selector} in the ${theme} theme`).toEqual([]);
  }
}
