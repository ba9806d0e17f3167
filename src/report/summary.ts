import { withCommas } from "../protocol/counts.ts";
import { OUTCOMES } from "../protocol/methods.ts";
import type { Outcome, OutcomeCounts, Step } from "./types.ts";

/** A step's fate as the reader sees it. */
export function outcomeOf({ fate, empty }: Step): Outcome | undefined {
  return empty ? "empty" : fate;
}

export function noOutcomes(): OutcomeCounts {
  return { used: 0, empty: 0, wasted: 0, unused: 0, skipped: 0, threw: 0 };
}

export function totalOf(counts: OutcomeCounts): number {
  return OUTCOMES.reduce((sum, outcome) => sum + counts[outcome], 0);
}

/** "1 used, 2 skipped". */
export function listOutcomes(counts: OutcomeCounts): string {
  return OUTCOMES.filter((outcome) => counts[outcome] > 0)
    .map((outcome) => `${withCommas(counts[outcome])} ${outcome}`)
    .join(", ");
}

/** "3 fallbacks: 1 used, 2 skipped", or nothing when there were none. */
export function summarise(totals: OutcomeCounts): string {
  const total = totalOf(totals);
  if (total === 0) return "";
  return `${withCommas(total)} ${total === 1 ? "fallback" : "fallbacks"}: ${listOutcomes(totals)}`;
}
