import type { Rule } from "../protocol/check.ts";
import type { EventOf, RunEvent } from "../protocol/events.ts";
import type { Places } from "../protocol/program.ts";
import type { Story } from "../protocol/story.ts";
import { buildReport } from "./report.ts";
import type { Obstacle, ProvedCause, Report, TimelineEntry, Verdict } from "./types.ts";

export function findLast<Type extends RunEvent["type"]>(
  events: readonly RunEvent[],
  type: Type,
): EventOf<Type> | undefined {
  return events.findLast((event): event is EventOf<Type> => event.type === type);
}

/** The events of the reader's own program, with the cases of a check left out. */
export function beforeCases(events: readonly RunEvent[]): readonly RunEvent[] {
  const first = events.findIndex(({ type }) => type === "trying");
  if (first < 0) return events;
  const end = findLast(events, "end");
  return [...events.slice(0, first), ...(end ? [end] : [])];
}

function obstacleIn(events: readonly RunEvent[]): Obstacle | undefined {
  const failure = findLast(events, "end")?.failure;
  const unanswered = findLast(events, "unanswered");
  if (failure) return { kind: "failure", failure };
  if (!unanswered) return undefined;
  return unanswered.isEmpty ? { kind: "empty" } : { kind: "no-export", name: unanswered.missing };
}

function caused(entry: TimelineEntry, by: TimelineEntry): boolean {
  return by.kind !== "log" && by.children.some((child) => child === entry || caused(entry, child));
}

/** A call too many is explained by the trace itself, if it was made by work that went to waste. */
function wastedCall({ extraCall }: Story, { logs, steps, works }: Report): ProvedCause | undefined {
  const call = logs.filter(({ text }) => text === extraCall?.text)[extraCall?.earlierAlike ?? 0];
  if (!call?.wasted) return undefined;
  const step = steps.findLast((it) => it.fate === "wasted" && caused(call, it));
  if (step && !step.lazy)
    return {
      kind: "eager-argument",
      line: step.site.line,
      method: step.method,
      code: step.site.fallback,
    };
  const work = works.findLast((it) => caused(call, it));
  const [fallbackLine] = work?.fallbackLines ?? [];
  return work && fallbackLine
    ? { kind: "early-work", line: work.site.line, code: work.site, fallbackLine }
    : undefined;
}

/** Passing takes a finished run in which every rule was met. */
export function buildVerdict(events: readonly RunEvent[], places: Places, rules: Rule[]): Verdict {
  const statuses = findLast(events, "judged")?.statuses;
  const judged = rules.map((rule, index) => ({
    ...rule,
    status: statuses?.[index] ?? "unchecked",
  }));
  const story = findLast(events, "story")?.story;
  if (!story) {
    const obstacle = obstacleIn(events);
    return {
      passed: !obstacle && judged.every(({ status }) => status === "met"),
      rules: judged,
      obstacle,
    };
  }
  const replay = events.slice(
    events.findLastIndex(({ type }) => type === "replay"),
    -1,
  );
  const report = buildReport([...replay, { type: "end" }], places);
  const cause: ProvedCause | undefined = story.earlier
    ? { kind: "remembers" }
    : wastedCall(story, report);
  return { passed: false, rules: judged, failing: { story, report }, cause };
}
