import type { LogLine, Report, SlotState, Span, Step } from "../report/types.ts";
import { causes, inOrder } from "./outline.ts";
import { startsInside, wasRefused } from "./sentences.ts";

/**
 * - `called`: a lazy method looks in its slot, before any fallback has run.
 * - `evaluating`: the fallback has begun. Shown only when there is more to see before it ends.
 * - `evaluated`: the fallback has given its value.
 * - `returned`: the step is over, with a result or a throw.
 */
export type Phase = "called" | "evaluating" | "evaluated" | "returned";

/** A receiver, as `step` last saw it. Untraced calls may have changed it since. */
export interface Slot {
  step: Step;
  state: SlotState;
}

export type Moment =
  | { phase: Phase; step: Step }
  /** `step` is the one whose fallback is printing, if it is still going on. */
  | { phase: "printed"; step: Step | undefined; lines: LogLine[] };

/** One picture in the stepper. */
export type Frame = Moment & { slots: Slot[] };

const MOST_SLOTS = 6;

function timedMoments(report: Report): [number, Moment][] {
  const causeOf = causes(report);
  const entries = inOrder(report);
  return entries.flatMap((entry, index): [number, Moment][] => {
    if (entry.kind === "log") {
      const cause = causeOf.get(entry);
      const step = entry.at < (cause?.endedAt ?? Infinity) ? cause : undefined;
      return [[entry.at, { phase: "printed", step, lines: [entry] }]];
    }
    const { at, endedAt, fate, fallback } = entry;
    const phases: [number, Phase][] = startsInside(entry) ? [[at, "called"]] : [];
    const eventful = (entries[index + 1]?.at ?? Infinity) < (endedAt ?? 0);
    const cutShort = fate === undefined || (fate === "threw" && !wasRefused(entry));
    if ((eventful || cutShort) && fate !== "skipped") phases.push([at, "evaluating"]);
    if (endedAt !== undefined) {
      if (fallback !== undefined) phases.push([endedAt, "evaluated"]);
      phases.push([endedAt, "returned"]);
    }
    return phases.map(([time, phase]) => [time, { phase, step: entry }]);
  });
}

/** Named slots stay in view, each in its place; the oldest gives way when there are too many. */
function slotsInView(slots: Slot[], { phase, step }: Moment): Slot[] {
  const kept = slots.filter((slot) => slot.step.site.receiverName || slot.step.slot === step?.slot);
  if (!step || phase === "printed") return kept;
  const state = phase === "returned" ? (step.after ?? step.before) : step.before;
  const index = kept.findIndex((slot) => slot.step.slot === step.slot);
  return index >= 0
    ? kept.with(index, { step, state })
    : [...kept, { step, state }].slice(-MOST_SLOTS);
}

/** A run as a series of pictures, in the order things happened. */
export function framesOf(report: Report): Frame[] {
  const frames: Frame[] = [];
  for (const [, moment] of timedMoments(report).sort(([a], [b]) => a - b)) {
    const last = frames.at(-1);
    if (moment.phase === "printed" && last?.phase === "printed" && last.step === moment.step) {
      last.lines.push(...moment.lines);
    } else {
      frames.push({ ...moment, slots: slotsInView(last?.slots ?? [], moment) });
    }
  }
  return frames;
}

/** The code that is running at this moment. */
export function spanAt({ phase, step }: Moment): Span | undefined {
  return phase === "called" || phase === "returned" ? step?.site.call : step?.site.fallback;
}
