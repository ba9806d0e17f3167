import { setTimeout as sleep } from "node:timers/promises";
import { CHAPTER } from "../../e2e/support/course.ts";
import { alternate, type Bench, median, spread } from "../figures.ts";
import { clickEditAndRun, firstResult, pressKey, READERS, readFirst, withPage } from "../reader.ts";

/** Long enough for a rerun after typing, and Monaco's type check, to be over. */
const SETTLE_MS = 1000;
/** Half of a pause of 450 ms, with nothing allowed for the run that follows it. */
const KEY_TO_RESULT_MS = 225;

/** Leaves the caret at the end of the code, in the editor that this reader ends up with. */
async function settleIn(page, address: string, hasMonaco: boolean) {
  await firstResult(page, address);
  if (hasMonaco) await page.locator(".monaco-editor .view-line").first().click();
  await page.keyboard.press("ControlOrMeta+End");
  await sleep(4 * SETTLE_MS);
}

async function keyRows({ browser, site, baseline, samples }: Bench, reader: string) {
  const sample = (page, then) => async () => {
    const taken = await pressKey(page, then);
    await sleep(SETTLE_MS);
    return taken;
  };
  const [runs, theirs, keys] = await withPage(browser, READERS[reader], (ourPage) =>
    withPage(browser, READERS.mouse, async (theirPage) => {
      await settleIn(ourPage, `${site}${CHAPTER}/`, reader === "mouse");
      await settleIn(theirPage, baseline, true);
      return alternate(
        samples(15),
        sample(ourPage, "runAfterKey"),
        sample(theirPage, "runAfterKey"),
        sample(ourPage, "waitAfterKey"),
      );
    }),
  );
  const times = (taken) => taken.map(({ ms }) => ms);
  const inNextFrame = (taken) => taken.filter(({ late }) => late === 0).length;
  const describe = (taken) =>
    `${spread(times(taken), "ms")}; in the next frame ${inNextFrame(taken)} times of ${taken.length}`;
  return [
    {
      measure: `Last keystroke to new result, ${reader}`,
      site: spread(times(keys), "ms"),
      target: `< ${KEY_TO_RESULT_MS} ms`,
      met: median(times(keys)) < KEY_TO_RESULT_MS,
    },
    {
      measure: `A warm Run of new code, ${reader}`,
      site: describe(runs),
      baseline: describe(theirs),
      target: "the next frame",
      met: inNextFrame(runs) > runs.length / 2,
    },
  ];
}

export async function warmRun(bench: Bench) {
  return [...(await keyRows(bench, "mouse")), ...(await keyRows(bench, "touch"))];
}

/** The same acts, timed alike: first in a lab that has only been read, and then in a warm one. */
export async function readerWhoReads({ browser, links, samples }: Bench) {
  const address = `${links.slow.site}${CHAPTER}/`;
  const cold = (reader) => () =>
    withPage(browser, READERS[reader], async (page) => {
      await readFirst(page, address);
      return clickEditAndRun(page, 0, reader === "touch");
    });
  // In the plain editor, where a first keystroke lands for both readers.
  const warm = () =>
    withPage(browser, READERS.touch, async (page) => {
      await readFirst(page, address);
      for (let round = 0; round < 4; round++) await clickEditAndRun(page, round, true);
      return clickEditAndRun(page, 4, true);
    });
  const [warmed, ...firsts] = await alternate(samples(5), warm, ...Object.keys(READERS).map(cold));
  return Object.keys(READERS).map((reader, index) => {
    const ratio = median(firsts[index]) / median(warmed);
    return {
      measure: `First keystroke to result after 3 s of reading, ${links.slow.name}, ${reader}`,
      site: `${spread(firsts[index], "ms")}: ${ratio.toFixed(1)}× a warm run`,
      baseline: `our warm run: ${spread(warmed, "ms")}`,
      target: "≤ 2×",
      met: ratio <= 2,
    };
  });
}
