import { setTimeout as sleep } from "node:timers/promises";
import { CHAPTER } from "../../e2e/support/course.ts";
import { alternate, type Bench, spread } from "../figures.ts";
import { withPage } from "../reader.ts";

/** Stricter than the web vital, which forgives a shift that follows a click. */
function sumEveryShift() {
  window.shift = 0;
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) window.shift += entry.value;
  }).observe({ type: "layout-shift", buffered: true });
}

export async function layoutShift({ browser, site, baseline, samples }: Bench) {
  const sample = (address) => () =>
    withPage(browser, {}, async (page) => {
      await page.addInitScript(sumEveryShift);
      await page.goto(address, { waitUntil: "networkidle" });
      await page.locator("[data-editor]").first().click();
      await page.locator(".monaco-editor.focused").waitFor();
      await sleep(1000);
      return page.evaluate(() => window.shift);
    });
  const [ours, theirs] = await alternate(
    samples(3),
    sample(`${site}${CHAPTER}/`),
    sample(baseline),
  );
  return [
    {
      measure: "Layout shift, Monaco's takeover included",
      site: spread(ours, "", 4),
      baseline: spread(theirs, "", 4),
      target: "< 0.01",
      met: Math.max(...ours) < 0.01,
    },
  ];
}
