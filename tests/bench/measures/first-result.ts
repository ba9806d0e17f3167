import { CHAPTER } from "../../e2e/support/course.ts";
import { alternate, type Bench, type Link, median, spread } from "../figures.ts";
import { firstResult, firstTypeError, READERS, withPage } from "../reader.ts";

/** When the whole chapter has been laid out and painted. */
async function withoutScript(page, address: string) {
  await page.goto(address);
  await page.screenshot({ clip: { x: 0, y: 0, width: 1, height: 1 } });
  return page.evaluate(() =>
    Math.max(
      performance.getEntriesByType("navigation")[0].loadEventEnd,
      ...performance.getEntriesByType("paint").map(({ startTime }) => startTime),
    ),
  );
}

function race(measure: string, ours: number[], theirs: number[], factor: number) {
  const sooner = median(theirs) / median(ours);
  const later = Math.round((1 / sooner - 1) * 100);
  return {
    measure,
    site: `${spread(ours, "ms")}: ${sooner < 1 ? `${later}% later` : `${sooner.toFixed(1)}× sooner`}`,
    baseline: spread(theirs, "ms"),
    target: factor > 1 ? `≥ ${factor}× sooner` : "sooner",
    met: sooner >= factor,
  };
}

async function raceToFirstResult({ browser }: Bench, rounds: number[], link: Link, { least, aim }) {
  const chapter = `${link.site}${CHAPTER}/`;
  const sample = (device, act, address) => () =>
    withPage(browser, device, (page) => act(page, address));
  // The baseline loads Monaco on any device, so one set of its samples serves both rows.
  const [theirs, floor, ...ours] = await alternate(
    rounds,
    sample(READERS.mouse, firstResult, link.baseline),
    sample({ javaScriptEnabled: false }, withoutScript, chapter),
    ...Object.values(READERS).map((device) => sample(device, firstResult, chapter)),
  );
  return [
    ...Object.keys(READERS).map((reader, index) =>
      race(`Navigation to first result, ${link.name}, ${reader}`, ours[index], theirs, least),
    ),
    race(`The same, both readers, against the further target`, ours.flat(), theirs, aim),
    {
      ...race(`The floor: the chapter shown with no script, ${link.name}`, floor, theirs, 1),
      target: "",
    },
  ];
}

export const loopback = (bench: Bench) =>
  raceToFirstResult(bench, bench.samples(9), bench.links.loopback, { least: 3, aim: 5 });

export const slowLink = (bench: Bench) =>
  raceToFirstResult(bench, bench.samples(3), bench.links.slow, { least: 6, aim: 10 });

export async function typeError({ browser, links, samples }: Bench) {
  const sample = (address) => () =>
    withPage(browser, READERS.mouse, (page) => firstTypeError(page, address));
  const rows = [];
  for (const link of Object.values(links)) {
    const rounds = samples(link === links.slow ? 3 : 7);
    const [ours, theirs] = await alternate(
      rounds,
      sample(`${link.site}${CHAPTER}/`),
      sample(link.baseline),
    );
    rows.push(race(`Navigation to first type error, ${link.name}, mouse`, ours, theirs, 1));
  }
  return rows;
}
