import type { MergeCounts } from "../../storage/work.ts";
import { counted } from "../../protocol/counts.ts";

export function describeImport({ taken, older, displaced }: MergeCounts): string {
  return [
    taken ? `Imported ${counted(taken, "item")}.` : "That file holds nothing new.",
    older && `Kept ${counted(older, "newer item")} from this browser.`,
    displaced && `Set aside ${counted(displaced, "older edit")} from this browser: see below.`,
  ]
    .filter(Boolean)
    .join(" ");
}
