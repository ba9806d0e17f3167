import type { ExperimentEdits } from "../../protocol/experiment.ts";
import type { ProvedCause, Report, Span, TracedCode, Verdict } from "../../report/types.ts";
import type { RunResult } from "../../sandbox/types.ts";
import type { LabState, Notices, PendingRun, Trigger } from "./state.ts";

/** The code in the editor changes, or where it came from does. */
export type TextEvent =
  | { type: "typed"; text: string }
  | { type: "replaced"; text: string }
  /** "Make it lazy" has just changed the reader's own text, which was `before`. */
  | { type: "made-lazy"; before: string }
  /** `all` are the edits of each of the lab's experiments. */
  | { type: "tried"; edits: ExperimentEdits; all: ExperimentEdits[] }
  | { type: "reset" }
  | { type: "undone" }
  | { type: "starter-swapped"; starter: TracedCode }
  | { type: "draft-restored"; text: string; starterChanged: boolean }
  | { type: "edit-kept" }
  | { type: "link-opened"; source: string; text: string; isProgram?: boolean }
  | { type: "link-refused"; problem: string }
  | { type: "link-kept"; oldDraft: string };

/** An event that names a run is ignored unless that run is still the lab's. */
export type RunStatusEvent =
  | { type: "run-requested"; trigger: Trigger; retrying?: boolean }
  | { type: "run-progressed"; run: PendingRun; report: Report }
  | { type: "run-ended"; run: PendingRun; result: RunResult }
  | { type: "load-failed"; run: PendingRun | undefined }
  | { type: "search-ended"; verdict: Verdict; cause: ProvedCause | undefined }
  | { type: "typing-stopped" }
  | { type: "stopped-early" }
  | { type: "drawing-failed" };

export type PanelEvent =
  /** `moved` says that the reader stepped there, rather than hovered or typed. */
  | {
      type: "pointed";
      from: LabState["latest"];
      source: string;
      span: Span | undefined;
      moved: boolean;
    }
  | { type: "result-chosen"; result: LabState["latest"] }
  | { type: "returned-to-code" }
  /** The reader has gone into the result, as by opening its trace. */
  | { type: "result-entered" }
  | { type: "acknowledged"; of: NonNullable<Notices["receipt"]>["of"] }
  | { type: "other-tab-replaced" }
  | { type: "shared"; share: NonNullable<Notices["share"]> }
  | { type: "notice-closed"; topic: keyof Notices }
  | { type: "hint-requested" }
  | { type: "solution-toggled"; open: boolean }
  | { type: "progress-loaded"; hints: number; passed: boolean };

export type LabEvent = TextEvent | RunStatusEvent | PanelEvent;
