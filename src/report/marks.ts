import type { EventOf } from "../protocol/events.ts";
import { listFates, noFates, totalOf } from "./summary.ts";
import type { Fate, FateCounts, Mark, Site, Step } from "./types.ts";

const BY_URGENCY: Fate[] = ["threw", "wasted", "used", "skipped", "unused"];

/** Counts the fates of kept and hidden steps, in all and for each fallback in the code. */
export function tally(
  steps: Step[],
  hidden: EventOf<"overflow">["steps"],
  sites: Site[],
): { totals: FateCounts; marks: Mark[] } {
  const totals = noFates();
  const bySite = new Map<Site, FateCounts>();
  const add = (site: Site | undefined, fate: Fate | undefined, count: number): void => {
    if (!site || !fate) return;
    const counts = bySite.get(site) ?? noFates();
    bySite.set(site, counts);
    counts[fate] += count;
    totals[fate] += count;
  };
  for (const { site, fate } of steps) add(site, fate, 1);
  for (const { site, fate, count } of hidden) add(sites[site], fate, count);

  const marks = Array.from(bySite, ([site, counts]): Mark => {
    const fate = BY_URGENCY.find((candidate) => counts[candidate] > 0) ?? "unused";
    return {
      ...site.fallback,
      fate,
      counts,
      label: totalOf(counts) === 1 ? fate : listFates(counts),
    };
  });
  return { totals, marks: marks.sort((a, b) => a.start - b.start || b.end - a.end) };
}
