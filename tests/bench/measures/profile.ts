import { CHAPTER } from "../../e2e/support/course.ts";
import { type Bench, spread } from "../figures.ts";
import { firstResult, READERS, withPage } from "../reader.ts";

const TASK = /^(ThreadControllerImpl::RunTask|ThreadPool_RunTask)$/;
const DRAWING = /^(UpdateLayoutTree|Layout|PrePaint|Paint|Layerize)$/;

/** Milliseconds of processor time in a trace, by what they were spent on. */
function processorTime(events) {
  const threads = new Map(
    events
      .filter(({ name }) => name === "thread_name")
      .map((e) => [`${e.pid} ${e.tid}`, e.args.name]),
  );
  const page = events.find(({ args }) => args.data?.url?.includes("/_astro/page.")).pid;
  const parts = new Map<string, number>();
  const add = (part, microseconds = 0) =>
    parts.set(part, (parts.get(part) ?? 0) + microseconds / 1000);

  let drawnUntil = 0;
  for (const { name, pid, tid, ts, dur, tdur = 0 } of events.toSorted((a, b) => a.ts - b.ts)) {
    const thread = threads.get(`${pid} ${tid}`) ?? "";
    const isMain = pid === page && thread === "CrRendererMain";
    if (isMain && DRAWING.test(name) && ts >= drawnUntil) {
      drawnUntil = ts + dur;
      add("style, layout and paint", tdur);
      add("parsing and script in the page", -tdur);
    }
    if (!TASK.test(name)) continue;
    if (isMain) add("parsing and script in the page", tdur);
    else if (thread.startsWith("DedicatedWorker"))
      add(pid === page ? "the compiler" : "the sandbox", tdur);
    else add(thread === "CrRendererMain" ? "the sandbox" : "the browser's other threads", tdur);
  }
  return parts;
}

/** Milliseconds from navigation until each step on the way to a first result had arrived. */
function arrivals() {
  const entries = ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type));
  const last = (pattern) =>
    Math.max(
      ...entries.filter(({ name }) => pattern.test(name)).map(({ responseEnd }) => responseEnd),
    );
  return [
    ["the page", last(/\/$/)],
    ["its styles and script", last(/\.css$|\/page\./)],
    ["the compiler and sandbox", last(/\/(compile-worker|sandbox)/)],
  ];
}

function row(measure: string, samples: Map<string, number>[]) {
  const parts = [...samples[0].keys()].map(
    (part) =>
      `${part} ${spread(
        samples.map((sample) => sample.get(part)),
        "ms",
      )}`,
  );
  return { measure, site: parts.join("; ") };
}

export async function profile({ browser, links, samples }: Bench) {
  const [busy, waiting] = [[], []];
  for (const round of samples(3)) {
    busy[round] = await withPage(browser, READERS.mouse, async (page) => {
      await browser.startTracing(page, { categories: ["toplevel", "devtools.timeline"] });
      const shown = await firstResult(page, `${links.loopback.site}${CHAPTER}/`);
      const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
      const start = traceEvents.find(({ name }) => name === "ResourceSendRequest").ts;
      const end = start + shown * 1000;
      return processorTime(traceEvents.filter(({ ts, ph }) => ph === "M" || ts <= end));
    });
    waiting[round] = await withPage(browser, READERS.mouse, async (page) => {
      const shown = await firstResult(page, `${links.slow.site}${CHAPTER}/`);
      return new Map([...(await page.evaluate(arrivals)), ["the result", shown]]);
    });
  }
  return [
    row("Processor time to a first result, loopback", busy),
    row("Arrivals on the way to a first result, slow link", waiting),
  ];
}
