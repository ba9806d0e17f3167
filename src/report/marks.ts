import { withCommas } from "../protocol/counts.ts";
import type { EventOf } from "../protocol/events.ts";
import type { Places } from "../protocol/program.ts";
import { listOutcomes, noOutcomes, outcomeOf, totalOf } from "./summary.ts";
import type { Mark, Outcome, OutcomeCounts, Site, Step } from "./types.ts";

const BY_URGENCY: Outcome[] = ["threw", "wasted", "used", "empty", "skipped", "unused"];

function workLabel({ ran, wasted }: { ran: number; wasted: number }): string {
  const [some, all] = [wasted, ran].map(withCommas);
  if (wasted < ran) return `${some} of ${all} wasted`;
  return ran === 1 ? "wasted" : `${all} wasted`;
}

/** Counts the outcomes of kept and hidden steps, in all and for each fallback in the code. */
export function tally(
  steps: Step[],
  hidden: EventOf<"overflow">["steps"],
  wastedWork: EventOf<"wasted">["sites"],
  { sites, works }: Places,
): { totals: OutcomeCounts; marks: Mark[] } {
  const totals = noOutcomes();
  const bySite = new Map<Site, OutcomeCounts>();
  const add = (site: Site | undefined, outcome: Outcome | undefined, count: number): void => {
    if (!site || !outcome || count === 0) return;
    const counts = bySite.get(site) ?? noOutcomes();
    bySite.set(site, counts);
    counts[outcome] += count;
    totals[outcome] += count;
  };
  for (const step of steps) add(step.site, outcomeOf(step), 1);
  for (const { site, outcome, count } of hidden) add(sites[site], outcome, count);

  const marks = Array.from(bySite, ([site, counts]): Mark => {
    const outcome = BY_URGENCY.find((candidate) => counts[candidate] > 0) ?? "unused";
    const label = totalOf(counts) === 1 ? outcome : listOutcomes(counts);
    return { ...site.fallback, outcome, label, subject: "fallback" };
  });
  for (const count of wastedWork) {
    const work = works[count.site];
    if (work)
      marks.push({
        start: work.start,
        end: work.end,
        outcome: "wasted",
        label: workLabel(count),
        subject: "work",
      });
  }
  return { totals, marks: marks.sort((a, b) => a.start - b.start || b.end - a.end) };
}
