import { FATES } from "../protocol/methods.ts";
import type { FateCounts } from "./types.ts";

export function noFates(): FateCounts {
  return { used: 0, wasted: 0, unused: 0, skipped: 0, threw: 0 };
}

export function totalOf(counts: FateCounts): number {
  return FATES.reduce((sum, fate) => sum + counts[fate], 0);
}

/** "1 used, 2 skipped". */
export function listFates(counts: FateCounts): string {
  return FATES.filter((fate) => counts[fate] > 0)
    .map((fate) => `${counts[fate].toLocaleString("en")} ${fate}`)
    .join(", ");
}

/** "3 fallbacks: 1 used, 2 skipped", or nothing when there were none. */
export function summarise(totals: FateCounts): string {
  const total = totalOf(totals);
  if (total === 0) return "";
  return `${total.toLocaleString("en")} ${total === 1 ? "fallback" : "fallbacks"}: ${listFates(totals)}`;
}
