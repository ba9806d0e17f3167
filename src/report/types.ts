import type { Site, Span } from "../protocol/program.ts";
import type { Cause, Fate, Level, Method, SlotState } from "../protocol/events.ts";

export type { Fate, Site, SlotState, Span };

export type FateCounts = Record<Fate, number>;

export interface LogLine {
  kind: "log";
  /** Position among all that happened in the run; orders logs and steps together. */
  at: number;
  level: Level;
  text: string;
  /** Whether it was printed by a fallback that was then thrown away. */
  wasted: boolean;
}

/** One evaluation of a default. Values are short previews, as they were at the time. */
export interface Step {
  kind: "step";
  id: number;
  /** When it began and ended, on the same scale as `LogLine.at`. */
  at: number;
  endedAt?: number;
  method: Method;
  lazy: boolean;
  site: Site;
  /** Absent while the fallback is being evaluated, and if the run ended first. */
  fate?: Fate;
  stored: boolean;
  /** Whether the method was reached. It is not when evaluating an argument throws. */
  called?: boolean;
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

export type TimelineEntry = LogLine | Step;

/** What became of one fallback in the code, over the whole run. */
export interface Mark extends Span {
  /** The fate to show when there were several: the one that most needs attention. */
  fate: Fate;
  counts: FateCounts;
  /** "wasted", or "1 used, 2 skipped". */
  label: string;
}

/** Data that a fake service handed to the page to draw. Unchecked: validate before use. */
export interface Figure {
  name: string;
  data: unknown;
}

export interface Failure {
  cause: Cause;
  message: string;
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
  /** The logs and steps that no fallback caused; the rest nest under these. */
  timeline: TimelineEntry[];
  /** Exact, hidden steps included. */
  totals: FateCounts;
  marks: Mark[];
  figures: Figure[];
}

/** Code, with what it really did. */
export interface TracedCode {
  source: string;
  report: Report;
}

/** Why an answer failed. `message` and `explanation` mark code with backticks. */
export interface Mistake {
  /** What went wrong, in one sentence. Always present. */
  message: string;
  /** The lesson's own words for a known mistake. */
  explanation?: string;
  /** The failing case, when the checks got as far as one. */
  input?: string;
  expected?: string;
  actual?: string;
  line?: number;
  /** The output and trace of that case alone. */
  report: Report;
}

export interface Verdict {
  passed: boolean;
  requirements: { title: string; status: "passed" | "failed" | "unchecked" }[];
  /** The first failure. */
  mistake?: Mistake;
}
