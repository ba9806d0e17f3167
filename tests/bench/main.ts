import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, loadavg, tmpdir, totalmem, type } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { chromiumLaunchOptions } from "../../scripts/browsers.ts";
import { exitWith } from "../../scripts/command.ts";
import { serveSite } from "../../src/cli/server.ts";
import { buildBaseline } from "./baseline/build.ts";
import { table } from "./figures.ts";
import { bytes } from "./measures/bytes.ts";
import { layoutShift } from "./measures/layout-shift.ts";
import { lighthouse } from "./measures/lighthouse.ts";
import { longProgram } from "./measures/long-program.ts";
import { manyLabs } from "./measures/many-labs.ts";
import { memory } from "./measures/memory.ts";
import { loopback, slowLink, warmRun } from "./measures/speed.ts";

const MEASURES = {
  bytes,
  loopback,
  "slow-link": slowLink,
  "warm-run": warmRun,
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

const servers = await Promise.all(
  ["dist", baselineFolder].map((directory) => serveSite({ directory, host: "localhost", port: 0 })),
);
const browser = await chromium.launch(chromiumLaunchOptions());
const bench = {
  browser,
  site: servers[0].url,
  baseline: servers[1].url,
  samples: (usual: number) => [...Array(Number(samples ?? usual)).keys()],
};

const rows = [];
for (const name of names) {
  console.error(`Measuring ${name}…`);
  rows.push(...(await MEASURES[name](bench)));
}

console.log(`
${table(rows)}

Medians, with the lowest and highest sample in brackets. Gzip, empty cache, 1 KB = 1,000 bytes.
Chromium ${browser.version()} on ${type()}; ${availableParallelism()} cores of ${cpus()[0].model.trim()}; ${Math.round(totalmem() / 2 ** 30)} GiB; load ${load} at the start.`);

await Promise.all([browser, ...servers].map((resource) => resource.close()));
