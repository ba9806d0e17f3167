import type { MergeCounts } from "../../storage/work.ts";

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function describeImport({ taken, older, displaced }: MergeCounts): string {
  return [
    taken ? `Imported ${counted(taken, "item")}.` : "That file holds nothing new.",
    older && `Kept ${counted(older, "newer item")} from this browser.`,
    displaced && `Set aside ${counted(displaced, "older edit")} from this browser: see below.`,
  ]
    .filter(Boolean)
    .join(" ");
}
