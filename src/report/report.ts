import type { EventOf, RunEvent } from "../protocol/events.ts";
import { LIMITS } from "../protocol/limits.ts";
import { isLazy } from "../protocol/methods.ts";
import type { Places } from "../protocol/program.ts";
import { withStates } from "../protocol/promise-looks.ts";
import { readLine } from "../protocol/right-to-left.ts";
import { describeSlip } from "../protocol/slips.ts";
import { fixesFor } from "./lazy-offers.ts";
import { tally } from "./marks.ts";
import type {
  Failure,
  Figure,
  LogLine,
  Report,
  Slip,
  Step,
  TimelineEntry,
  WastedWork,
} from "./types.ts";

const STOPS: Failure["cause"][] = ["busy", "timeout", "crashed", "cancelled"];

function stateAfter(end: EventOf<"end"> | undefined): Report["state"] {
  if (!end) return "running";
  if (!end.failure) return "done";
  return STOPS.includes(end.failure.cause) ? "stopped" : "error";
}

function parseFigure({ name, json }: EventOf<"figure">): Figure[] {
  try {
    return [{ name, data: JSON.parse(json) as unknown }];
  } catch {
    return [];
  }
}

/** Parents begin before their children, so one pass in order reaches every depth. */
function markWastedLines(causes: Iterable<Step | WastedWork>): void {
  const insideWaste = new Set<TimelineEntry>();
  for (const cause of causes) {
    // What a step stored may be of use later, whatever became of the work around it.
    const isWaste =
      cause.kind === "work" || cause.fate === "wasted" || (insideWaste.has(cause) && !cause.stored);
    for (const child of isWaste ? cause.children : []) {
      if (child.kind === "log") child.wasted = true;
      else insideWaste.add(child);
    }
  }
}

/** Finds each overwritten value that was stored by a step which is not this one's own doing. */
function markOverlaps(steps: Step[]): void {
  for (const step of steps.filter(({ overwrote }) => overwrote !== undefined)) {
    const isRival = ({ slot, stored, result, endedAt = 0, site }: Step): boolean =>
      slot === step.slot &&
      site === step.site &&
      stored &&
      result === step.overwrote &&
      endedAt > step.at &&
      endedAt < (step.endedAt ?? 0);
    step.overlapped = steps.some(isRival);
  }
}

function slipsIn(events: readonly RunEvent[], places: Places): Slip[] {
  const proved = new Set<number>();
  for (const event of events) {
    if (event.type === "slip") proved[event.withdrawn ? "delete" : "add"](event.site);
  }
  return places.slips
    .filter((_, index) => proved.has(index))
    .map((slip) => ({
      start: slip.start,
      end: slip.end,
      kind: slip.kind,
      line: slip.line,
      ...describeSlip(slip),
    }))
    .sort((a, b) => a.start - b.start);
}

/** Puts the state of each promise into the previews that show one. */
function showPromiseStates(events: readonly RunEvent[], steps: Step[], works: WastedWork[]): void {
  const states = new Map(
    events.flatMap((it) => (it.type === "promise" ? [[it.look, it.state]] : [])),
  );
  const show = (text: string): string => withStates(text, states);
  for (const step of steps) {
    for (const key of ["key", "given", "overwrote", "fallback", "result", "thrown"] as const)
      step[key] &&= show(step[key]);
    for (const key of ["before", "after"] as const) {
      const state = step[key];
      if (state) step[key] = { ...state, text: show(state.text) };
    }
  }
  for (const work of works) work.value &&= show(work.value);
}

/** What a run's events amount to. Events that refer to nothing known are passed over. */
export function buildReport(events: readonly RunEvent[], places: Places): Report {
  const waste = events.findLast((event) => event.type === "wasted");
  const wastedWork = new Set(waste?.steps.map(({ work }) => work));
  const logs = new Map<number, LogLine>();
  const steps = new Map<number, Step>();
  const works = new Map<number | undefined, WastedWork>();
  const timeline: TimelineEntry[] = [];
  /** Where the things that each id caused belong. Work that was of use leaves no trace of its own. */
  const homes = new Map<number | undefined, TimelineEntry[]>();
  const homeOf = (parent: number | undefined): TimelineEntry[] => homes.get(parent) ?? timeline;
  const figures: Figure[] = [];
  let overflow: Omit<EventOf<"overflow">, "type"> = { logs: 0, steps: [] };
  let end: EventOf<"end"> | undefined;
  let clock = 0;

  function addCause(cause: Step | WastedWork, parent: number | undefined): void {
    homeOf(parent).push(cause);
    homes.set(cause.id, cause.children);
  }

  for (const event of events) {
    if (event.type === "log" && logs.size < LIMITS.logLines && !logs.has(event.id)) {
      const { level } = event;
      const line: LogLine = {
        kind: "log",
        at: clock++,
        level,
        ...readLine(event.text),
        wasted: false,
      };
      homeOf(event.parent).push(line);
      logs.set(event.id, line);
    } else if (event.type === "amend") {
      Object.assign(logs.get(event.id) ?? {}, readLine(event.text));
    } else if (event.type === "begin" && steps.size < LIMITS.traceSteps && !homes.has(event.id)) {
      const { id, method } = event;
      const site = places.sites[event.site];
      if (!site) continue;
      const unknown = { slot: -1, before: { full: false, text: "" }, stored: false };
      const step: Step = {
        kind: "step",
        id,
        at: clock++,
        method,
        lazy: isLazy(method),
        site,
        ...unknown,
        children: [],
      };
      addCause(step, event.parent);
      steps.set(id, step);
    } else if (event.type === "slot") {
      const { type, calling, ...facts } = event;
      const step = steps.get(event.id);
      const changedByArgument = step?.before.full !== facts.before.full || undefined;
      Object.assign(step ?? {}, facts, calling && { calledAt: clock++, changedByArgument });
    } else if (event.type === "finish") {
      const { type, empty, refused, ...facts } = event;
      Object.assign(steps.get(event.id) ?? {}, facts, empty && { empty }, refused && { refused }, {
        endedAt: clock++,
      });
    } else if (event.type === "work" && !homes.has(event.id)) {
      const { id, parent } = event;
      const site = places.works[event.site];
      if (!site || !wastedWork.has(id) || works.size >= LIMITS.earlyWork) {
        homes.set(id, homeOf(parent));
        continue;
      }
      const work: WastedWork = {
        kind: "work",
        id,
        at: clock++,
        site,
        fallbackLines: [],
        children: [],
      };
      addCause(work, parent);
      works.set(id, work);
    } else if (event.type === "worked") {
      Object.assign(works.get(event.id) ?? {}, { value: event.value, endedAt: clock++ });
    } else if (event.type === "figure") {
      figures.push(...parseFigure(event));
    } else if (event.type === "overflow") {
      overflow = event;
    } else if (event.type === "end") {
      end = event;
    }
  }

  for (const { step: id, site, work } of waste?.steps ?? []) {
    const step = steps.get(id);
    if (!step) continue;
    Object.assign(step, { fate: "wasted", early: places.works[site] });
    const lines = works.get(work)?.fallbackLines;
    if (lines && !lines.includes(step.site.line)) lines.push(step.site.line);
  }

  const kept = [...steps.values()];
  const fatal = events.findLast((event) => event.type === "needless-error");
  showPromiseStates(events, kept, [...works.values()]);
  markWastedLines([...kept, ...works.values()].sort((a, b) => a.at - b.at));
  markOverlaps(kept);
  return {
    state: stateAfter(end),
    failure: end?.failure,
    logs: [...logs.values()],
    hiddenLogs: overflow.logs,
    steps: kept,
    hiddenSteps: overflow.steps.reduce((sum, { count }) => sum + count, 0),
    works: [...works.values()],
    timeline,
    figures,
    ...tally(kept, overflow.steps, waste?.sites ?? [], places),
    slips: slipsIn(events, places),
    ...fixesFor(end ? kept : [], places, fatal && steps.get(fatal.step)),
    ...(events.some(({ type }) => type === "out-of-stack") && { ranOutOfStack: true }),
  };
}
