import type { SearchRequest } from "../protocol/check.ts";
import type { Report, Verdict } from "../report/types.ts";

export interface RunRequest {
  source: string;
  /** An exercise's check, packed. With it, the run ends in a verdict. */
  check?: string;
}

export interface CompileRequest extends RunRequest {
  /** Asks for changes to try on a failed answer, and not for the answer to be judged. */
  seek?: SearchRequest;
  /** Whether the full compiler is to confirm a failure of the small one. */
  thorough?: boolean;
  /** Whether to leave the trace out, so that the program has the whole stack to itself. */
  untraced?: boolean;
}

export interface RunOptions {
  /** Whether the reader asked for this run. If so, the full compiler has the last word on a failure. */
  deliberate?: boolean;
  /** Aborting stops the run, which then ends with the cause `cancelled`. */
  signal?: AbortSignal;
  /** Called with the output so far, a few times a second, while a slow run goes on. */
  onProgress?: (report: Report) => void;
}

export interface RunResult {
  report: Report;
  /** Present when the request had a check. */
  verdict?: Verdict;
  /** After a syntax error: whether the full compiler, once it has come, accepts the code after all. */
  overruled?: Promise<boolean>;
}

/** Runs code somewhere safe. Never rejects: every failure is in the report. */
export type Pipeline = (request: RunRequest, options?: RunOptions) => Promise<RunResult>;
