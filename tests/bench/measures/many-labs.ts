import { CHAPTER } from "../../e2e/support/course.ts";
import { typescriptWorkers } from "../../e2e/support/editor.ts";
import { Lab } from "../../e2e/support/lab.ts";
import { alternate, type Bench, median, spread } from "../figures.ts";
import { withPage } from "../reader.ts";

const TIMES = 10;

/** Opens the chapter with each lab repeated under new ids. */
async function openRepeated(page, address: string, times: number) {
  const html = await (await fetch(address)).text();
  const body = html.replace(/<od-lab[^]*?<\/od-lab>/g, (lab) => {
    const [, id] = /data-lab="([^"]+)"/.exec(lab);
    return Array.from({ length: times }, (_, copy) => lab.replaceAll(id, `${id}-${copy}`)).join("");
  });
  await page.route(address, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(address, { waitUntil: "networkidle" });
}

async function loadCost(page, address: string, times: number) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  await openRepeated(page, address, times);
  const { metrics } = await session.send("Performance.getMetrics");
  return metrics.find(({ name }) => name === "TaskDuration").value * 1000;
}

/** Opens Monaco in each copy of one example, runs them all, and counts what that started. */
async function sharedParts(page, address: string) {
  const scripts = [];
  page.on("request", (request) => scripts.push(request.url()));
  await openRepeated(page, address, TIMES);
  const ids = await page.$$eval("[data-kind=example]", (labs) => labs.map((l) => l.dataset.lab));
  for (const id of ids.slice(0, TIMES)) {
    const lab = new Lab(page, id);
    await lab.root.locator("[data-editor]").click();
    await lab.monaco.waitFor();
    await lab.run();
  }
  return {
    labs: await page.locator("[data-lab]").count(),
    counts: {
      Monaco: scripts.filter((url) => /\/monaco\.[^/]*js$/.test(url)).length,
      "TypeScript worker": await typescriptWorkers(page),
      sandbox: page.frames().length - 1,
    },
  };
}

export async function manyLabs({ browser, site, samples }: Bench) {
  const address = `${site}${CHAPTER}/`;
  const cost = (times) => () => withPage(browser, {}, (page) => loadCost(page, address, times));
  const [usual, many] = await alternate(samples(5), cost(1), cost(TIMES));
  const ratio = median(many) / median(usual);
  const { labs, counts } = await withPage(browser, {}, (page) => sharedParts(page, address));
  return [
    {
      measure: `A page with ${TIMES}× the labs (${labs}), ${TIMES} of them used`,
      site: Object.entries(counts)
        .map(([part, count]) => `${count} ${part}`)
        .join(", "),
      target: "one of each",
      met: Object.values(counts).every((count) => count === 1),
    },
    {
      measure: `Main-thread time to load, 1× to ${TIMES}× the labs`,
      site: `${spread(usual, "ms")} → ${spread(many, "ms")}: ${ratio.toFixed(1)}×`,
      target: `≤ ${TIMES}×`,
      met: ratio <= TIMES,
    },
  ];
}
