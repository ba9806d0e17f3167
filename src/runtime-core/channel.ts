import type { Emit, EventOf, Outcome, RunEvent } from "../protocol/events.ts";
import { LIMITS } from "../protocol/limits.ts";
import { withBuiltIns } from "./built-ins.ts";

// A worker serves one run and is thrown away, so this folder keeps its state in modules.

type Kept = "logLines" | "traceSteps" | "earlyWork" | "figures";

let send: Emit | undefined;
/** While a check tries its many cases, nothing of them is kept or sent. */
let quiet = false;
let nextId = 0;
let kept = { logLines: 0, traceSteps: 0, earlyWork: 0, figures: 0 };
let hiddenLogs = 0;
let hiddenSteps: Partial<Record<Outcome, number>>[] = [];
let overflowUnsent = false;

export function connect(to: Emit): void {
  send = to;
}

/** Sent at once, never batched: the next statement may be an endless loop. */
export function emit(event: RunEvent): void {
  if (quiet && (event.type === "slip" || event.type === "wasted")) return;
  send?.(event);
}

/** Reports the end of the run. Whatever the program does afterwards is not heard. */
export function end(failure?: EventOf<"end">["failure"]): void {
  sendOverflow();
  emit({ type: "end", failure });
  send = undefined;
}

export function hasRoomFor(kind: Kept): boolean {
  return !quiet && kept[kind] < LIMITS[kind];
}

/** An id for one more line, step or figure, or `undefined` once the limit is reached. */
export function reserve(kind: Kept): number | undefined {
  if (!hasRoomFor(kind)) return undefined;
  kept[kind]++;
  return nextId++;
}

export function countHiddenLog(): void {
  hiddenLogs++;
  overflowUnsent = true;
}

export function countHiddenSteps(site: number, outcome: Outcome, count = 1): void {
  const counts = (hiddenSteps[site] ??= {});
  counts[outcome] = (counts[outcome] ?? 0) + count;
  overflowUnsent = true;
}

export function sendOverflow(): void {
  if (!overflowUnsent || quiet) return;
  overflowUnsent = false;
  withBuiltIns(() => {
    const steps = hiddenSteps.flatMap((counts, site) =>
      Object.entries(counts).map(([outcome, count]) => ({
        site,
        outcome: outcome as Outcome,
        count,
      })),
    );
    emit({ type: "overflow", logs: hiddenLogs, steps });
  });
}

/** Starts the limits and the counts afresh, for a case of a check. */
export function renewLimits(options: { quiet: boolean }): void {
  sendOverflow();
  quiet = options.quiet;
  overflowUnsent = false;
  kept = { logLines: 0, traceSteps: 0, earlyWork: 0, figures: 0 };
  hiddenLogs = 0;
  hiddenSteps = [];
}
