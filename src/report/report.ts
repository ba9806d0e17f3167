import type { EventOf, RunEvent } from "../protocol/events.ts";
import { LIMITS } from "../protocol/limits.ts";
import { isLazy } from "../protocol/methods.ts";
import { tally } from "./marks.ts";
import type { Failure, Figure, LogLine, Report, Site, Step, TimelineEntry } from "./types.ts";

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
function markWaste(steps: Step[]): void {
  const insideWaste = new Set<Step>();
  for (const step of steps) {
    if (step.fate !== "wasted" && !insideWaste.has(step)) continue;
    for (const child of step.children) {
      if (child.kind === "log") child.wasted = true;
      else insideWaste.add(child);
    }
  }
}

/** What a run's events amount to. Events that refer to nothing known are passed over. */
export function buildReport(events: readonly RunEvent[], sites: Site[]): Report {
  const logs = new Map<number, LogLine>();
  const steps = new Map<number | undefined, Step>();
  const timeline: TimelineEntry[] = [];
  const figures: Figure[] = [];
  let overflow: Omit<EventOf<"overflow">, "type"> = { logs: 0, steps: [] };
  let end: EventOf<"end"> | undefined;
  let clock = 0;

  const place = (entry: TimelineEntry, parent: number | undefined): void =>
    void (steps.get(parent)?.children ?? timeline).push(entry);

  for (const event of events) {
    if (event.type === "log" && logs.size < LIMITS.logLines && !logs.has(event.id)) {
      const line: LogLine = {
        kind: "log",
        at: clock++,
        level: event.level,
        text: event.text,
        wasted: false,
      };
      place(line, event.step);
      logs.set(event.id, line);
    } else if (event.type === "amend") {
      Object.assign(logs.get(event.id) ?? {}, { text: event.text });
    } else if (event.type === "begin" && steps.size < LIMITS.traceSteps && !steps.has(event.id)) {
      const { id, method } = event;
      const site = sites[event.site];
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
      place(step, event.parent);
      steps.set(id, step);
    } else if (event.type === "slot" || event.type === "finish") {
      const { type, ...facts } = event;
      Object.assign(steps.get(event.id) ?? {}, facts, type === "finish" && { endedAt: clock++ });
    } else if (event.type === "figure") {
      figures.push(...parseFigure(event));
    } else if (event.type === "overflow") {
      overflow = event;
    } else if (event.type === "end") {
      end = event;
    }
  }

  const kept = [...steps.values()];
  markWaste(kept);
  return {
    state: stateAfter(end),
    failure: end?.failure,
    logs: [...logs.values()],
    hiddenLogs: overflow.logs,
    steps: kept,
    hiddenSteps: overflow.steps.reduce((sum, { count }) => sum + count, 0),
    timeline,
    figures,
    ...tally(kept, overflow.steps, sites),
  };
}
