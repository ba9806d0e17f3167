import { setTimeout as sleep } from "node:timers/promises";
import { CHAPTER } from "../../e2e/support/course.ts";
import { type Bench, median, spread } from "../figures.ts";
import { edit, firstResult, PLAIN_EDITOR, run, withPage } from "../reader.ts";

/** What the page and its sandbox frame hold after collecting garbage: JavaScript and DOM alike. */
export async function heldMegabytes(page) {
  let bytes = 0;
  for (const frame of page.frames()) {
    // Refused for a frame in the page's own process, whose heap is already counted.
    const session = await page
      .context()
      .newCDPSession(frame)
      .catch(() => undefined);
    if (!session) continue;
    await session.send("HeapProfiler.collectGarbage");
    const heap = await session.send("Runtime.getHeapUsage");
    bytes += heap.usedSize + heap.embedderHeapUsedSize + heap.backingStorageSize;
    await session.detach();
  }
  return bytes / 1e6;
}

async function standing(page) {
  // Chromium takes up to two seconds to end a terminated worker.
  await sleep(3000);
  return { megabytes: await heldMegabytes(page), workers: page.workers().length };
}

export async function memory({ browser, site, samples }: Bench) {
  const sample = () =>
    withPage(browser, PLAIN_EDITOR, async (page) => {
      await firstResult(page, `${site}${CHAPTER}/`);
      const standings = [];
      for (let runs = 2; runs <= 500; runs++) {
        await edit(page, runs);
        await run(page);
        if (runs === 50 || runs === 500) standings.push(await standing(page));
      }
      return standings;
    });

  const [early, late] = [[], []];
  for (const round of samples(3)) [early[round], late[round]] = await sample();
  const change = (key, ...format) =>
    [early, late]
      .map((all) =>
        spread(
          all.map((one) => one[key]),
          ...format,
        ),
      )
      .join(" → ");
  const growth = late.map(({ megabytes }, i) => (megabytes / early[i].megabytes - 1) * 100);

  return [
    {
      measure: "Memory, from 50 runs to 500",
      site: `${change("megabytes", "MB", 1)}: ${spread(growth, "%", 1)}`,
      target: "within 10%",
      met: median(growth) <= 10,
    },
    {
      measure: "Workers, from 50 runs to 500",
      site: change("workers"),
      target: "none left over",
      met: late.every(({ workers }, i) => workers <= early[i].workers),
    },
  ];
}
