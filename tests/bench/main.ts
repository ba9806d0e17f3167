import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, loadavg, tmpdir, totalmem, type } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { chromiumLaunchOptions } from "../../scripts/browsers.ts";
import { exitWith } from "../../scripts/command.ts";
import { writeBrotli } from "../../src/build/brotli.ts";
import { serveSite } from "../../src/cli/server.ts";
import { buildBaseline } from "./baseline/build.ts";
import { table } from "./figures.ts";
import { bytes } from "./measures/bytes.ts";
import { loopback, slowLink, typeError } from "./measures/first-result.ts";
import { layoutShift } from "./measures/layout-shift.ts";
import { lighthouse } from "./measures/lighthouse.ts";
import { longProgram } from "./measures/long-program.ts";
import { manyLabs } from "./measures/many-labs.ts";
import { memory } from "./measures/memory.ts";
import { nextChapter } from "./measures/next-chapter.ts";
import { profile } from "./measures/profile.ts";
import { readerWhoReads, warmRun } from "./measures/warm.ts";
import { behindSlowLink } from "./slow-link.ts";

const MEASURES = {
  bytes,
  loopback,
  "slow-link": slowLink,
  profile,
  "read-first": readerWhoReads,
  "warm-run": warmRun,
  "type-error": typeError,
  "next-chapter": nextChapter,
  "layout-shift": layoutShift,
  lighthouse,
  memory,
  "many-labs": manyLabs,
  "long-program": longProgram,
};

const USAGE = `Usage: npm run bench -- [measure…] [--samples <number>]
Measures: ${Object.keys(MEASURES).join(", ")}`;

function readCommandLine() {
  try {
    const options = { samples: { type: "string" } } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !Object.hasOwn(MEASURES, name));
    if (unknown) throw new Error(`There is no measure called "${unknown}".`);
    if (!/^[1-9]\d*$/.test(values.samples ?? "1")) throw new Error("--samples takes 1 or more.");
    return { names: positionals.length ? positionals : Object.keys(MEASURES), ...values };
  } catch (error) {
    exitWith(`${error.message}\n${USAGE}`);
  }
}

const { names, samples } = readCommandLine();
const load = loadavg()[0].toFixed(1);
const baselineFolder = mkdtempSync(join(tmpdir(), "baseline-"));
process.on("exit", () => rmSync(baselineFolder, { recursive: true }));
await buildBaseline(baselineFolder);
await writeBrotli(baselineFolder);

const servers = await Promise.all(
  ["dist", baselineFolder].map((directory) => serveSite({ directory, host: "localhost", port: 0 })),
);
const browser = await chromium.launch(chromiumLaunchOptions());
const [site, baseline] = servers.map(({ url }) => url);
const bench = {
  browser,
  site,
  baseline,
  links: {
    loopback: { name: "loopback", site, baseline },
    slow: {
      name: "slow link",
      site: await behindSlowLink(site),
      baseline: await behindSlowLink(baseline),
    },
  },
  samples: (usual: number) => [...Array(Number(samples ?? usual)).keys()],
};

const rows = [];
for (const name of names) {
  console.error(`Measuring ${name}…`);
  const measured = await MEASURES[name](bench);
  for (const { measure, site } of measured) console.error(`  ${measure}: ${site}`);
  rows.push(...measured);
}

console.log(`
${table(rows)}

Medians, with the lowest and highest sample in brackets. Empty cache. Times are with Brotli, and bytes in gzip; 1 KB = 1,000 bytes.
Chromium ${browser.version()} on ${type()}; ${availableParallelism()} cores of ${cpus()[0].model.trim()}; ${Math.round(totalmem() / 2 ** 30)} GiB; load ${load} at the start.`);

await Promise.all([browser, ...servers].map((resource) => resource.close()));
