import { bytesToRead, countBytes, KB } from "../../e2e/support/bytes.ts";
import { CHAPTER, chapterSlugs } from "../../e2e/support/course.ts";
import { type Bench, spread } from "../figures.ts";
import { firstResult, firstTypeError, READERS, withPage } from "../reader.ts";

async function read(page, address: string) {
  await page.goto(address, { waitUntil: "networkidle" });
  return bytesToRead(page);
}

const until = (act) => async (page, address: string) => {
  const weigh = countBytes(page.context());
  await act(page, address);
  return weigh();
};

/** Bytes do not vary from run to run, so the spread here is across the chapters. */
export async function bytes({ browser, site, baseline }: Bench) {
  async function row(measure: string, budget: number, device, visit, slugs = chapterSlugs()) {
    const weigh = async (address) =>
      (await withPage(browser, device, (page) => visit(page, address))).total / KB;
    const chapters = [];
    for (const slug of slugs) chapters.push(await weigh(`${site}${slug}/`));
    return {
      measure,
      site: spread(chapters, "KB"),
      baseline: spread([await weigh(baseline)], "KB"),
      target: `≤ ${budget.toLocaleString("en")} KB`,
      met: Math.max(...chapters) <= budget,
    };
  }

  return [
    await row("Bytes to read a chapter, each of them", 120, READERS.mouse, read),
    await row("Bytes to the first result, each chapter", 330, READERS.touch, until(firstResult)),
    await row("Bytes to the first type error, mouse", 2200, READERS.mouse, until(firstTypeError), [
      CHAPTER,
    ]),
  ];
}
