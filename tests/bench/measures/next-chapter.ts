import { CHAPTER } from "../../e2e/support/course.ts";
import { askToSaveData } from "../../e2e/support/save-data.ts";
import { alternate, type Bench, spread } from "../figures.ts";
import { READERS, readFirst, withPage } from "../reader.ts";
import { behindSlowLink } from "../slow-link.ts";

export async function nextChapter({ browser, site, samples }: Bench) {
  let requests: string[] = [];
  const slowSite = await behindSlowLink(site, (path) => requests.push(path));

  const sample = (device, savesData: boolean) => () =>
    withPage(browser, device, async (page) => {
      if (savesData) await askToSaveData(page);
      await readFirst(page, `${slowSite}${CHAPTER}/`);
      requests = [];
      const from = page.url();
      await page.locator('a[rel="next"]').click();
      await page.waitForURL((url) => url.href !== from, { waitUntil: "domcontentloaded" });
      const waitedFor = requests.filter((path) => !path.endsWith(".svg")).length;
      const painted = await page.waitForFunction(
        () => performance.getEntriesByName("first-contentful-paint")[0]?.startTime,
      );
      return { waitedFor, ms: await painted.jsonValue() };
    });

  const [fetched, ...ours] = await alternate(
    samples(3),
    sample(READERS.mouse, true),
    ...Object.values(READERS).map((device) => sample(device, false)),
  );
  const describe = (taken) =>
    `${spread(
      taken.map(({ ms }) => ms),
      "ms",
    )}; requests: ${spread(taken.map(({ waitedFor }) => waitedFor))}`;
  return Object.keys(READERS).map((reader, index) => ({
    measure: `A press on the next chapter to its first paint, slow link, ${reader}`,
    site: describe(ours[index]),
    baseline: `with no prefetch: ${describe(fetched)}`,
    target: "no request",
    met: ours[index].every(({ waitedFor }) => waitedFor === 0),
  }));
}
