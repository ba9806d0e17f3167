import type { EventOf, RunEvent } from "../protocol/events.ts";
import type { Places } from "../protocol/program.ts";
import { buildReport } from "./report.ts";
import type { Failure, Mistake, Verdict } from "./types.ts";

const DONE: RunEvent = { type: "end" };

function findLast<Type extends RunEvent["type"]>(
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

function describeFailure({ cause, message }: Failure): string {
  if (cause === "syntax") return `Your code could not be read, so nothing was checked. ${message}`;
  return cause === "threw" ? `Your code threw when it was run. ${message}` : message;
}

function firstMistake(events: readonly RunEvent[], places: Places): Mistake | undefined {
  const failure = findLast(events, "end")?.failure;
  const found = findLast(events, "mistake")?.mistake;
  const unanswered = findLast(events, "unanswered");
  const nothing = buildReport([DONE], places);
  // Code that threw at its top level is half set up, so only an explained mistake is worth more.
  const threw = failure?.cause === "threw";
  if (unanswered && !threw) return { message: unanswered.message, report: nothing };
  if (found && (!threw || found.explanation)) {
    const replay = events.slice(
      events.findLastIndex(({ type }) => type === "replay"),
      -1,
    );
    return { ...found, report: buildReport([...replay, DONE], places) };
  }
  return failure && { message: describeFailure(failure), line: failure.line, report: nothing };
}

/** Passing takes a finished run in which every requirement was judged and none failed. */
export function buildVerdict(events: readonly RunEvent[], places: Places): Verdict {
  const requirements: Verdict["requirements"] = (findLast(events, "plan")?.titles ?? []).map(
    (title) => ({
      title,
      status: "unchecked",
    }),
  );
  for (const event of events) {
    if (event.type !== "trying" && event.type !== "judged") continue;
    // A requirement that began and was never judged is the one that the run died in.
    const status = event.type === "judged" && event.met ? "passed" : "failed";
    Object.assign(requirements[event.requirement] ?? {}, { status });
  }
  const mistake = firstMistake(events, places);
  const allPassed =
    requirements.length > 0 && requirements.every(({ status }) => status === "passed");
  return { passed: allPassed && !mistake, requirements, mistake };
}
