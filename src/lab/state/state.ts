import type {
  LazyOffer,
  Mark,
  Report,
  Slip,
  Span,
  TracedCode,
  Verdict,
} from "../../report/types.ts";

export type LabKind = "example" | "exercise" | "playground" | "embed";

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

/** An experiment was made in the original, in the reader's edit, or in place of an edit that it did not fit. */
export type ExperimentMade = "tried" | "tried-on-edit" | "tried-instead";

/** How the pane beside or under the code stands. */
export interface Pane {
  /** Whether it keeps its height whatever it shows, so that typing moves nothing. */
  held: boolean;
  /** Under the code, how much of it rises from the foot of the window: none, its buttons, or its top. */
  rise: "none" | "buttons" | "top";
  /** What was asked for last, and so gets the room. */
  front: "result" | "help";
}

export type Receipt =
  "copied" | "not-copied" | "snippet-copied" | "saved" | "not-saved" | "not-the-draft";

/** A lab's messages to the reader: at most one on each topic. */
export interface Notices {
  origin?: { kind: "starter-changed" | "link" | "program" } | { kind: "bad-link"; problem: string };
  undo?: {
    after: "reset" | "link-kept" | "make-lazy" | "make-lazy-and-more" | ExperimentMade;
    text: string;
  };
  /** The answer to Copy, or to Ctrl+S. */
  receipt?: { of: Receipt };
  /** An edit here has replaced one that was saved in another tab. */
  clash?: true;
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
  /** Whether more keys may be on their way. A result shows meanwhile, but nothing complains or speaks. */
  typing: boolean;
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
  judged?: { verdict: Verdict; source: string; outdated: boolean; seeking: boolean };
  /** Which of the two the lab shows and marks on the code: the last, unless the reader chose. */
  latest: "run" | "check";
  pane: Pane;
  /** The code that a trace is pointing at. */
  highlight?: Span;
  /** What the last experiment made of the code, and the part that it changed. */
  tried?: { text: string; span: Span };
  /** What "Make it lazy" last made of the code, and the run to compare the runs of that code with. */
  madeLazy?: { text: string; offer: LazyOffer; before: Report };
  notices: Notices;
  hints: { taken: number; total: number };
  solutionOpen: boolean;
  /** Whether the exercise has ever been passed. */
  passed: boolean;
}

export function initialState(kind: LabKind, starter: TracedCode, hints = 0): LabState {
  return {
    kind,
    starter,
    text: starter.source,
    typing: false,
    phase: "idle",
    output: { code: starter },
    stale: false,
    lastGood: starter,
    status: "",
    latest: "run",
    pane: { held: false, rise: "none", front: "result" },
    notices: {},
    hints: { taken: 0, total: hints },
    solutionOpen: false,
    passed: false,
  };
}

/** An exercise and an embedded lab wait for a button. */
export function runsAsTyped({ kind }: LabState): boolean {
  return kind === "example" || kind === "playground";
}

export function isEdited({ text, starter }: LabState): boolean {
  return text !== starter.source;
}

/** The code to point at: a trace's, or else what an experiment has just changed. */
export function pointedAt({ highlight, tried, text }: LabState): Span | undefined {
  return highlight ?? (tried?.text === text ? tried.span : undefined);
}

/** Whether Undo leads back to a whole draft that has been set aside. That outlasts typing. */
export function undoesSettingAside({ notices: { undo } }: LabState): boolean {
  return undo?.after === "link-kept" || undo?.after === "tried-instead";
}

/** The verdict that the lab stands by. */
export function currentVerdict({ judged }: LabState): Verdict | undefined {
  return judged && !judged.outdated ? judged.verdict : undefined;
}

/** Whether the pane shows the verdict, in place of the program's own run. */
export function showsVerdict({ judged, latest }: LabState): boolean {
  return judged !== undefined && latest === "check";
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
  const verdict = state.latest === "check" ? currentVerdict(state) : undefined;
  const { failing, cause } = verdict ?? {};
  const report = failing?.report ?? currentReport(state);
  const causeLine = cause && "line" in cause ? cause.line : undefined;
  if (!report) return NONE;
  return {
    marks: report.marks,
    slips: report.slips,
    errorLine: failing ? (causeLine ?? failing.story.error?.line) : report.failure?.line,
  };
}
