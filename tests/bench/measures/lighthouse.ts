import audit from "lighthouse";
import puppeteer from "puppeteer-core";
import { chromiumLaunchOptions } from "../../../scripts/browsers.ts";
import { CHAPTER } from "../../e2e/support/course.ts";
import { alternate, type Bench, median, spread } from "../figures.ts";

/** Performance comes first. It is reported, and is no target: what a reader waits for is measured directly. */
const onlyCategories = ["performance", "accessibility", "best-practices", "seo"];

/** Lighthouse drives a browser itself, through a debugging port, so each sample gets a new one. */
async function scores(address: string) {
  const { executablePath, args } = chromiumLaunchOptions();
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  await using browser = await puppeteer.launch({ executablePath, args: [...args, ...asRoot] });
  const port = Number(new URL(browser.wsEndpoint()).port);
  const { lhr } = await audit(address, { port, onlyCategories });
  if (lhr.runtimeError) throw new Error(lhr.runtimeError.message);
  const weighed = Object.values(lhr.categories).flatMap(({ auditRefs }) => auditRefs);
  for (const { id, weight } of weighed) {
    const { score, displayValue = "" } = lhr.audits[id];
    if (weight > 0 && score < 1) console.error(`  ${address} loses on ${id} ${displayValue}`);
  }
  return lhr.categories;
}

export async function lighthouse({ site, samples }: Bench) {
  const paths = ["", `${CHAPTER}/`];
  const results = await alternate(samples(3), ...paths.map((path) => () => scores(site + path)));
  return paths.map((path, i) => {
    const byCategory = onlyCategories.map((id) =>
      results[i].map((all) => Math.round(all[id].score * 100)),
    );
    return {
      measure: `Lighthouse, mobile, \`/${path}\``,
      site: byCategory.map((values, j) => `${onlyCategories[j]} ${spread(values)}`).join(", "),
      target: "100, but for performance",
      met: byCategory.slice(1).every((values) => median(values) === 100),
    };
  });
}
