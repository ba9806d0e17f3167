import type { Mark, Report, Slip, Span, TracedCode, Verdict } from "../../report/types.ts";

export type LabKind = "example" | "exercise" | "playground";

/** What started a run: one of two buttons, or a pause in typing. */
export type Trigger = "run" | "check" | "pause";

/** A run that is under way. Its identity tells its results from those of a run that it replaced. */
export interface PendingRun {
  trigger: Trigger;
  source: string;
  /** Whether "Try again" asked for it. */
  retrying: boolean;
}

/** What stands where the output goes: a run, or one line in place of one. */
export type Output = { code: TracedCode } | { message: string; isError: boolean };

/** A lab's messages to the reader: at most one on each topic. */
export interface Notices {
  origin?: { kind: "starter-changed" | "link" } | { kind: "bad-link"; problem: string };
  undo?: { after: "reset" | "link-kept" | "rewrite"; text: string };
  /** `link` is absent when the code is too long for one. */
  share?: { link?: string; copied: boolean };
  load?: { trigger: "run" | "check" };
}

/** All that a lab knows. The page is drawn from this, and never read back. */
export interface LabState {
  kind: LabKind;
  starter: TracedCode;
  /** The code of the share link that is open. While there is one, the saved draft is left alone. */
  linked?: string;
  text: string;
  phase: Report["state"] | "idle";
  run?: PendingRun;
  output: Output;
  /** Whether the output is from before the latest edit, or the run under way. */
  stale: boolean;
  /** What to go on showing while the code is half typed. */
  lastGood?: TracedCode;
  /** A few quiet words beside the output's caption. */
  status: string;
  /** The last Check. An outdated one stays, dimmed, for the reader to work from. */
  judged?: { verdict: Verdict; source: string; outdated: boolean };
  /** Which of the two came last, and so has its marks on the code. */
  latest: "run" | "check";
  /** The code that a trace is pointing at. */
  highlight?: Span;
  notices: Notices;
  hints: { taken: number; total: number };
  solutionOpen: boolean;
  /** Whether the exercise has ever been passed. */
  passed: boolean;
  language: "ts" | "rust";
}

export function initialState(kind: LabKind, starter: TracedCode, hints = 0): LabState {
  return {
    kind,
    starter,
    text: starter.source,
    phase: "idle",
    output: { code: starter },
    stale: false,
    lastGood: starter,
    status: "",
    latest: "run",
    notices: {},
    hints: { taken: 0, total: hints },
    solutionOpen: false,
    passed: false,
    language: "ts",
  };
}

export function isEdited({ text, starter }: LabState): boolean {
  return text !== starter.source;
}

/** The verdict that the lab stands by. */
export function currentVerdict({ judged }: LabState): Verdict | undefined {
  return judged && !judged.outdated ? judged.verdict : undefined;
}

interface Annotations {
  marks: readonly Mark[];
  slips: readonly Slip[];
  errorLine?: number;
}

const NONE: Annotations = { marks: [], slips: [] };

/** The run of the very text that is in the editor, if that is what the lab shows. */
export function currentReport({ output, text }: LabState): Report | undefined {
  return "code" in output && output.code.source === text ? output.code.report : undefined;
}

/** What to draw on the code. Offsets and lines mean nothing in other text than their own. */
export function annotations(state: LabState): Annotations {
  const mistake = state.latest === "check" ? currentVerdict(state)?.mistake : undefined;
  const report = mistake?.report ?? currentReport(state);
  if (!report) return NONE;
  return {
    marks: report.marks,
    slips: report.slips,
    errorLine: mistake ? mistake.line : report.failure?.line,
  };
}
