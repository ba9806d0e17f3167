import type { Browser } from "@playwright/test";

export interface Link {
  name: string;
  site: string;
  baseline: string;
}

/** What each measure is given. The addresses are those of the two landing pages. */
export interface Bench {
  browser: Browser;
  site: string;
  baseline: string;
  /** The same two, through each link that is measured. */
  links: Record<"loopback" | "slow", Link>;
  /** How many samples to take: the measure's own number, unless the command line gave one. */
  samples(usual: number): number[];
}

export interface Row {
  measure: string;
  site: string;
  baseline?: string;
  /** Both absent for a figure that is only reported. */
  target?: string;
  met?: boolean;
}

export function median(values: number[]) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The median, and the range where the samples differ: "412 ms (398–450)". */
export function spread(values: number[], unit = "", digits = 0) {
  const format = (value: number) =>
    value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits });
  const [low, high] = [Math.min(...values), Math.max(...values)].map(format);
  return `${format(median(values))} ${unit}`.trim() + (low === high ? "" : ` (${low}–${high})`);
}

/** Takes samples of several things in turn, reversing the order, so that drift hits all alike. */
export async function alternate<T>(rounds: number[], ...takers: ((round: number) => Promise<T>)[]) {
  const samples = takers.map((): T[] => []);
  for (const round of rounds) {
    const order = [...takers.keys()];
    for (const i of round % 2 ? order.reverse() : order) samples[i].push(await takers[i](round));
  }
  return samples;
}

export function table(rows: Row[]) {
  const lines = rows.map(({ measure, site, baseline = "", target = "", met }) => [
    measure,
    site,
    baseline,
    target,
    target && (met ? "met" : "**MISSED**"),
  ]);
  const head = ["Measure", "This site", "Baseline", "Target", "Result"];
  return [head, head.map(() => "---"), ...lines]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}
