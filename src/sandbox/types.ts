import type { Report, Verdict } from "../report/types.ts";

export interface RunRequest {
  source: string;
  /** The text of an exercise's `check.ts`. With it, the run ends in a verdict. */
  check?: string;
}

export interface RunOptions {
  /** Aborting stops the run, which then ends with the cause `cancelled`. */
  signal?: AbortSignal;
  /** Called with the output so far, a few times a second, while a slow run goes on. */
  onProgress?: (report: Report) => void;
}

export interface RunResult {
  report: Report;
  /** Present when the request had a check. */
  verdict?: Verdict;
}

/** Runs code somewhere safe. Never rejects: every failure is in the report. */
export type Pipeline = (request: RunRequest, options?: RunOptions) => Promise<RunResult>;
