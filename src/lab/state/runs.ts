import { alsoChanged } from "../../report/also-changed.ts";
import type { Failure, Report, TracedCode } from "../../report/types.ts";
import type { RunResult } from "../../sandbox/types.ts";
import type { RunStatusEvent } from "./events.ts";
import type { LabState, Notices, PendingRun } from "./state.ts";

export const STALE_NOTE = "From before your edit.";
const STOPPED_EARLY = "Stopped before the code began to run.";
const NOT_LOADED = "The scripts that run your code did not load.";
const NOT_SHOWN =
  "This run could not be shown. The fault is in this site, not in your code, which is kept.";

/** Whether a failure is of the kind that code passes through on its way to being finished. */
function looksHalfTyped({ cause, message }: Failure): boolean {
  return cause === "syntax" || (cause === "threw" && /^(Reference|Type)Error\b/.test(message));
}

/** The failure as plain text, for a quiet note or a screen reader. */
export function inBrief({ line, message }: Pick<Failure, "line" | "message">): string {
  const place = line === undefined ? "" : `Line ${line}: `;
  return `${place}${message.replaceAll("`", "")}`;
}

export function outdate(judged: LabState["judged"]): LabState["judged"] {
  return judged?.outdated === false ? { ...judged, outdated: true, seeking: false } : judged;
}

function unlessOutdated(judged: LabState["judged"]): LabState["judged"] {
  return judged?.outdated ? undefined : judged;
}

/** A run of what "Make it lazy" wrote is compared with the run before, for as long as Undo leads back. */
function compared({ madeLazy, notices }: LabState, source: string, report: Report): TracedCode {
  const isRewrite = madeLazy?.text === source && notices.undo?.after.startsWith("make-lazy");
  const changes = isRewrite ? alsoChanged(madeLazy.before, report, madeLazy.offer) : undefined;
  return changes ? { source, report, alsoChanged: changes } : { source, report };
}

function ended(previous: LabState, run: PendingRun, { report, verdict }: RunResult): LabState {
  const code = compared(previous, run.source, report);
  const { undo } = previous.notices;
  const notices: Notices = {
    ...previous.notices,
    load: undefined,
    undo: code.alsoChanged && undo ? { ...undo, after: "make-lazy-and-more" } : undo,
  };
  const state = { ...previous, run: undefined, notices };
  const { lastGood } = state;
  const { failure } = report;

  // Some examples are there to fail, and an edit that keeps their error is not half typed.
  const expected = state.starter.report.failure?.message;
  const halfTyped = failure && failure.message !== expected && looksHalfTyped(failure);
  if (halfTyped && run.trigger === "pause") {
    return {
      ...state,
      phase: "idle",
      output: lastGood ? { code: lastGood } : { message: "", isError: false },
      stale: true,
      status: `${lastGood ? STALE_NOTE : ""} ${inBrief(failure)}`,
    };
  }

  const fresh = failure?.cause === "cancelled" ? undefined : verdict;
  return {
    ...state,
    phase: report.state,
    output: { code },
    stale: false,
    lastGood: halfTyped ? lastGood : { source: run.source, report },
    status: "",
    judged: fresh
      ? {
          verdict: fresh,
          source: run.source,
          outdated: false,
          seeking: !!fresh.failing && !fresh.cause,
        }
      : run.trigger === "check"
        ? undefined
        : state.judged,
    latest: fresh ? "check" : "run",
    highlight: undefined,
    passed: state.passed || fresh?.passed === true,
  };
}

/** Ends a run that has no report to show. */
function cutShort(state: LabState, phase: "stopped" | "error", message: string): LabState {
  return {
    ...state,
    phase,
    run: undefined,
    output: { message, isError: true },
    stale: false,
    status: "",
    judged: unlessOutdated(state.judged),
    latest: "run",
  };
}

export function afterRunEvent(state: LabState, event: RunStatusEvent): LabState {
  if ("run" in event && event.run !== state.run) return state;
  switch (event.type) {
    case "run-requested": {
      const { trigger, retrying = false } = event;
      return {
        ...state,
        typing: state.typing && trigger === "pause",
        phase: "running",
        run: { trigger, source: state.text, retrying },
        stale: true,
        status: trigger === "check" ? "Checking…" : "Running…",
        judged: trigger === "check" ? outdate(state.judged) : state.judged,
      };
    }
    case "run-progressed": {
      const { run, report } = event;
      if (run.trigger === "check" || report.logs.length + report.steps.length === 0) return state;
      return {
        ...state,
        output: { code: { source: run.source, report } },
        stale: false,
        latest: "run",
      };
    }
    case "run-ended":
      return ended(state, event.run, event.result);
    case "load-failed": {
      const load = { trigger: event.run?.trigger === "check" ? "check" : "run" } as const;
      return { ...cutShort(state, "error", NOT_LOADED), notices: { ...state.notices, load } };
    }
    case "search-ended": {
      const { judged } = state;
      if (!judged?.seeking || judged.verdict !== event.verdict) return state;
      const verdict = { ...judged.verdict, cause: event.cause };
      return { ...state, judged: { ...judged, verdict, seeking: false } };
    }
    case "typing-stopped":
      return { ...state, typing: false };
    case "stopped-early":
      return state.run ? cutShort(state, "stopped", STOPPED_EARLY) : state;
    case "drawing-failed":
      return { ...cutShort(state, "error", NOT_SHOWN), judged: undefined };
  }
}
