import type { Cause, Fate, Level, Method, Outcome, SlotState } from "../protocol/events.ts";
import type { Mended, RuleStatus, Story } from "../protocol/story.ts";
import type { Change } from "../protocol/search.ts";
import type { Rule } from "../protocol/check.ts";
import type {
  Hindrance,
  Replacement,
  Site,
  SlipKind,
  Span,
  WorkSite,
} from "../protocol/program.ts";

export type { Fate, Outcome, Replacement, Site, SlotState, Span };

export type OutcomeCounts = Record<Outcome, number>;

export interface LogLine {
  kind: "log";
  /** Position among all that happened in the run; orders logs and steps together. */
  at: number;
  level: Level;
  text: string;
  /** Where the text has right-to-left words: the values that it joins with spaces. */
  values?: string[];
  /** Whether it was printed by work that was wasted. */
  wasted: boolean;
}

/** One evaluation of a default. Values are short previews, as they were at the time. */
export interface Step {
  kind: "step";
  id: number;
  /** When it began and ended, on the same scale as `LogLine.at`. */
  at: number;
  /** Absent for an operator, and when evaluating an argument kept the method from being called. */
  calledAt?: number;
  endedAt?: number;
  method: Method;
  lazy: boolean;
  site: Site;
  /** Absent while the fallback is being evaluated, and if the run ended first. */
  fate?: Fate;
  stored: boolean;
  /** Whether the fallback was used and had no value either. */
  empty?: boolean;
  /** Whether it was the method or the assignment that threw, and not the fallback. */
  refused?: boolean;
  /** Whether evaluating the arguments filled or emptied the slot. */
  changedByArgument?: boolean;
  /** What a lazy method was given in place of a function. */
  given?: string;
  /** A value that reached the slot while the fallback ran, and was then replaced. */
  overwrote?: string;
  /** Whether that value was stored by another caller of the same code. */
  overlapped?: boolean;
  /** The wasted work that made the fallback's value, when it was done before the step began. */
  early?: WorkSite;
  /** The same number for the same Option, Map entry or assignment target. */
  slot: number;
  /** The key, when the receiver is a Map. */
  key?: string;
  before: SlotState;
  after?: SlotState;
  /** The fallback's value, if it was evaluated. */
  fallback?: string;
  result?: string;
  /** The result's own slot number, when the result is a new Option. */
  resultSlot?: number;
  /** What was thrown, when the step ended that way. */
  thrown?: string;
  /** What the fallback caused, in order, including work that finished later. */
  children: TimelineEntry[];
}

/** Work done ahead of a step, whose result was only ever a fallback that was not needed. */
export interface WastedWork {
  kind: "work";
  id: number;
  at: number;
  endedAt?: number;
  site: WorkSite;
  value?: string;
  /** The lines of the fallbacks that it was done for. */
  fallbackLines: number[];
  children: TimelineEntry[];
}

export type TimelineEntry = LogLine | Step | WastedWork;

/** What became of one fallback in the code, or of work done for one, over the whole run. */
export interface Mark extends Span {
  /** The one to show when there were several: the one that most needs attention. */
  outcome: Outcome;
  /** "wasted", or "1 used, 2 skipped". */
  label: string;
  subject: "fallback" | "work";
}

/** A common mistake that the run proved. `text` marks code with backticks. */
export interface Slip extends Span {
  kind: SlipKind;
  line: number;
  /** A word or two, to stand on the line. */
  label: string;
  text: string;
}

/** The work for a fallback that was not needed. It was wasted, or it threw, and that may have ended the run. */
export interface NeedlessWork extends Span {
  line: number;
  outcome: "wasted" | "threw" | "ended-run";
}

/** "Make it lazy". */
export interface LazyOffer extends NeedlessWork {
  /** In the order they stand in the source. */
  replacements: Replacement[];
}

/** Needless work for which there is no safe rewrite. */
export interface HandFix extends NeedlessWork {
  hindrance: Hindrance;
  /** The lazy twin of the step's method, or the method itself if that is lazy already. */
  lazyMethod: Method;
}

/** Where the runs before and after "Make it lazy" differ. An error is given only if their endings do. */
export type AlsoChanged = Record<"before" | "after", { lines: string[]; error?: string }>;

/** Data that a fake service handed to the page to draw. Unchecked: validate before use. */
export interface Figure {
  name: string;
  data: unknown;
}

export interface Failure {
  cause: Cause;
  message: string;
  /** The error alone, where the message goes on to give advice. That is a guess, so a verdict leaves it out. */
  thrown?: string;
  line?: number;
}

/** All that a run showed. Plain data, so the build can ship it as JSON. */
export interface Report {
  state: "running" | "done" | "error" | "stopped";
  failure?: Failure;
  logs: LogLine[];
  /** Lines past the limit: counted, not kept. */
  hiddenLogs: number;
  /** Every kept step, in the order they began. */
  steps: Step[];
  hiddenSteps: number;
  works: WastedWork[];
  /** All that no fallback or wasted work caused; the rest nest under these. */
  timeline: TimelineEntry[];
  /** Exact, hidden steps included. */
  totals: OutcomeCounts;
  marks: Mark[];
  slips: Slip[];
  lazyOffers: LazyOffer[];
  handFixes: HandFix[];
  figures: Figure[];
  /** Whether the stack overflowed, even if the program caught that. */
  ranOutOfStack?: boolean;
  /** Whether this is a second run, made without the trace because the first ran out of stack. */
  untraced?: boolean;
}

/** Code, with what it really did. */
export interface TracedCode {
  source: string;
  report: Report;
  /** Present when "Make it lazy" has just made this code, and changed more than the wasted work. */
  alsoChanged?: AlsoChanged;
}

/** What kept an answer from being judged, or from passing although no case failed. */
export type Obstacle =
  { kind: "empty" } | { kind: "no-export"; name: string } | { kind: "failure"; failure: Failure };

/** Why an answer fails its case, as the trace or an experiment has shown. */
export type ProvedCause =
  | { kind: "eager-argument"; line: number; method: Method; code: Span }
  | { kind: "early-work"; line: number; code: Span; fallbackLine: number }
  /** The case passes by itself, and fails after another. */
  | { kind: "remembers" }
  /** In every case, it does what a kept wrong answer does. */
  | { kind: "known"; words: string }
  | (Pick<Change, "edits" | "line" | "matter" | "quoted" | "imports"> & {
      kind: "change";
      mended: Mended;
      /** What the quoted code gave in the failing case, what the change gave, and the index of that evaluation if there were several. */
      values?: { was: string; needed?: string; time?: number };
      /** The words of a kept wrong answer that behaves in the same way. */
      known?: string;
    });

export interface Verdict {
  passed: boolean;
  rules: (Rule & { status: RuleStatus })[];
  obstacle?: Obstacle;
  /** The shortest failing case of the first broken rule, with its own output and trace. */
  failing?: { story: Story; report: Report };
  cause?: ProvedCause;
}
