import { isOperator } from "../protocol/methods.ts";
import type { LogLine, Report, SlotState, Span, Step, WastedWork } from "../report/types.ts";
import { causes, inOrder } from "./outline.ts";

/**
 * - `preparing`: a lazy method's argument is being evaluated. Shown only when that does something.
 * - `prepared`: it has turned out to be no function.
 * - `called`: a lazy method looks in its slot, before any fallback has run.
 * - `evaluating`: the fallback has begun. Shown only when there is more to see before it ends.
 * - `evaluated`: the fallback has given its value.
 * - `returned`: the step is over, with a result or a throw.
 */
export type Phase = "preparing" | "prepared" | "called" | "evaluating" | "evaluated" | "returned";

/** A receiver, as `step` last saw it. Untraced calls may have changed it since. */
export interface SlotInView {
  step: Step;
  state: SlotState;
}

export type Moment =
  | { phase: Phase; step: Step; work?: undefined }
  | { phase: "worked"; step?: undefined; work: WastedWork }
  /** `step` or `work` is what is printing, if it is still going on. */
  | {
      phase: "printed";
      step?: Step;
      work?: WastedWork;
      printer: "program" | "argument" | "fallback";
      lines: LogLine[];
    };

/** One picture in the stepper. */
export type Frame = Moment & { slots: SlotInView[] };

const MOST_SLOTS = 6;

function printedMoment(line: LogLine, cause: Step | WastedWork | undefined): Moment {
  const moment = { phase: "printed", printer: "program", lines: [line] } satisfies Moment;
  if (!cause || line.at > (cause.endedAt ?? Infinity)) return moment;
  if (cause.kind === "work") return { ...moment, work: cause };
  const isArgument =
    cause.lazy && !isOperator(cause.method) && line.at < (cause.calledAt ?? Infinity);
  return { ...moment, step: cause, printer: isArgument ? "argument" : "fallback" };
}

/** `happensBetween` says whether anything else began between two times. */
function phasesOf(
  step: Step,
  happensBetween: (from: number, to: number) => boolean,
): [number, Phase][] {
  const { at, endedAt, fate, lazy, site, given, refused } = step;
  const calledAt = isOperator(step.method) ? at : step.calledAt;
  const phases: [number, Phase][] = [];
  if (lazy) {
    const argumentActs = site.makesFactory || site.works || happensBetween(at, calledAt ?? at);
    if (calledAt === undefined || argumentActs) phases.push([at, "preparing"]);
    if (calledAt !== undefined)
      phases.push([calledAt, given === undefined ? "called" : "prepared"]);
  }
  const start = lazy ? calledAt : at;
  const runs = !lazy || (!step.before.full && given === undefined);
  const cutShort = fate === undefined || (fate === "threw" && !refused);
  if (start !== undefined && runs && (cutShort || happensBetween(start, endedAt ?? start)))
    phases.push([start, "evaluating"]);
  if (endedAt === undefined) return phases;
  if (step.fallback !== undefined)
    phases.push([lazy ? endedAt : (calledAt ?? endedAt), "evaluated"]);
  return [...phases, [endedAt, "returned"]];
}

function timedMoments(report: Report): [number, Moment][] {
  const causeOf = causes(report);
  const entries = inOrder(report);
  const starts = new Set(entries.map(({ at }) => at));
  const happensBetween = (from: number, to: number): boolean =>
    to > from + 1 && starts.has(from + 1);
  return entries.flatMap((entry): [number, Moment][] => {
    if (entry.kind === "log") return [[entry.at, printedMoment(entry, causeOf.get(entry))]];
    if (entry.kind === "work")
      return [[entry.endedAt ?? entry.at, { phase: "worked", work: entry }]];
    return phasesOf(entry, happensBetween).map(([time, phase]) => [time, { phase, step: entry }]);
  });
}

/** Named slots stay in view, each in its place; the oldest gives way when there are too many. */
function slotsInView(slots: SlotInView[], { phase, step }: Moment): SlotInView[] {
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
    if (
      moment.phase === "printed" &&
      last?.phase === "printed" &&
      last.step === moment.step &&
      last.work === moment.work
    ) {
      last.lines.push(...moment.lines);
    } else {
      frames.push({ ...moment, slots: slotsInView(last?.slots ?? [], moment) });
    }
  }
  return frames;
}

/** The code that is running at this moment. */
export function spanAt({ phase, step, work }: Moment): Span | undefined {
  if (work) return work.site;
  return phase === "called" || phase === "returned" ? step?.site.call : step?.site.fallback;
}
