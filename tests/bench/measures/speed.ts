import { setTimeout as sleep } from "node:timers/promises";
import { CHAPTER } from "../../e2e/support/course.ts";
import { alternate, type Bench, median, spread } from "../figures.ts";
import { edit, firstResult, PLAIN_EDITOR, READERS, run, withPage } from "../reader.ts";
import { behindSlowLink } from "../slow-link.ts";

/** Long enough for the site's rerun after typing, and the baseline's type check, to be over. */
const SETTLE_MS = 1000;

async function raceToFirstResult({ browser, site, baseline }: Bench, rounds, link, factor) {
  const sample = (device, address) => () =>
    withPage(browser, device, (page) => firstResult(page, address));
  // The baseline loads Monaco on any device, so one set of its samples serves both rows.
  const [theirs, ...ours] = await alternate(
    rounds,
    sample(READERS.mouse, baseline),
    ...Object.values(READERS).map((device) => sample(device, `${site}${CHAPTER}/`)),
  );
  return Object.keys(READERS).map((reader, index) => {
    const sooner = median(theirs) / median(ours[index]);
    return {
      measure: `Navigation to first result, ${link}, ${reader}`,
      site: `${spread(ours[index], "ms")}: ${sooner.toFixed(1)}× sooner`,
      baseline: spread(theirs, "ms"),
      target: `≥ ${factor}× sooner`,
      met: sooner >= factor,
    };
  });
}

export async function loopback(bench: Bench) {
  return raceToFirstResult(bench, bench.samples(9), "loopback", 5);
}

export async function slowLink(bench: Bench) {
  const [site, baseline] = await Promise.all([bench.site, bench.baseline].map(behindSlowLink));
  const slow = { ...bench, site, baseline };
  return raceToFirstResult(slow, bench.samples(5), "1.6 Mbit/s and 150 ms", 10);
}

export async function warmRun({ browser, site, baseline, samples }: Bench) {
  const sample = (page) => async (round) => {
    await edit(page, round + 1);
    await sleep(SETTLE_MS);
    const { clicked, shown } = await run(page);
    return shown - clicked;
  };
  const [ours, theirs] = await withPage(browser, PLAIN_EDITOR, (ourPage) =>
    withPage(browser, PLAIN_EDITOR, async (theirPage) => {
      await firstResult(ourPage, `${site}${CHAPTER}/`);
      await firstResult(theirPage, baseline);
      return alternate(samples(21), sample(ourPage), sample(theirPage));
    }),
  );
  return [
    {
      measure: "A warm Run, click to output on screen, touch",
      site: spread(ours, "ms", 1),
      baseline: spread(theirs, "ms", 1),
      target: "no slower",
      met: median(ours) <= median(theirs),
    },
  ];
}
