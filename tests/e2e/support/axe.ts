import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Audits one part of the page as it stands, in the light theme and in the dark. */
export async function expectAccessible(page: Page, selector: string) {
  for (const theme of ["dark", "light"]) {
    await page.evaluate((name) => {
      document.documentElement.dataset.theme = name;
      for (const animation of document.getAnimations()) animation.finish();
    }, theme);
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .include(selector)
      .withTags(WCAG_22_AA)
      .analyze();
    const found = violations.map(
      ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`,
    );
    expect(found, `${selector} in the ${theme} theme`).toEqual([]);
  }
}
