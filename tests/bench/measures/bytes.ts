import { countBytes, KB } from "../../e2e/support/bytes.ts";
import { CHAPTER, chapterSlugs } from "../../e2e/support/course.ts";
import { type Bench, spread } from "../figures.ts";
import { firstResult, READERS, withPage } from "../reader.ts";

/** Bytes do not vary from run to run, so the spread here is across the chapters. */
export async function bytes({ browser, site, baseline }: Bench) {
  const weigh = (address, device, visit) =>
    withPage(browser, device, async (page) => {
      const count = countBytes(page.context());
      await visit(page, address);
      return (await count()).total / KB;
    });
  const read = (page, address) => page.goto(address, { waitUntil: "networkidle" });

  async function row(measure, budget, device, visit) {
    const chapters = [];
    for (const slug of chapterSlugs()) chapters.push(await weigh(`${site}${slug}/`, device, visit));
    return {
      measure,
      site: spread(chapters, "KB"),
      baseline: spread([await weigh(baseline, device, visit)], "KB"),
      target: `≤ ${budget} KB, every chapter`,
      met: Math.max(...chapters) <= budget,
    };
  }

  async function editUntilMonaco(page, address) {
    await firstResult(page, address);
    await page.locator(".monaco-editor").first().waitFor();
  }
  const withMonaco = async (address) =>
    spread([await weigh(address, READERS.mouse, editUntilMonaco)], "KB");

  return [
    await row("Bytes to read a chapter", 100, READERS.mouse, read),
    await row("Bytes to the first result of edited code, touch", 300, READERS.touch, firstResult),
    {
      measure: "Bytes in all once an edit has brought Monaco, mouse",
      site: await withMonaco(`${site}${CHAPTER}/`),
      baseline: await withMonaco(baseline),
    },
  ];
}
