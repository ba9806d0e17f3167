import type { Report, Span, TracedCode } from "../../report/types.ts";
import type { RunResult } from "../../sandbox/types.ts";
import type { LabState, Notices, PendingRun, Trigger } from "./state.ts";

/** The code in the editor changes, or where it came from does. */
export type TextEvent =
  | { type: "typed"; text: string }
  | { type: "replaced"; text: string }
  /** The lab has just made an edit for the reader, whose own text was `before`. */
  | { type: "rewritten"; before: string }
  | { type: "reset" }
  | { type: "undone" }
  | { type: "starter-swapped"; starter: TracedCode }
  | { type: "draft-restored"; text: string; starterChanged: boolean }
  | { type: "edit-kept" }
  | { type: "link-opened"; source: string; text: string }
  | { type: "link-refused"; problem: string }
  | { type: "link-kept"; oldDraft: string };

/** An event that names a run is ignored unless that run is still the lab's. */
export type RunEvent =
  | { type: "run-requested"; trigger: Trigger; retrying?: boolean }
  | { type: "run-progressed"; run: PendingRun; report: Report }
  | { type: "run-ended"; run: PendingRun; result: RunResult }
  | { type: "load-failed"; run: PendingRun | undefined }
  | { type: "stopped-early" }
  | { type: "drawing-failed" };

export type PanelEvent =
  | { type: "pointed"; source: string; span: Span | undefined }
  | { type: "shared"; share: NonNullable<Notices["share"]> }
  | { type: "notice-closed"; topic: keyof Notices }
  | { type: "hint-requested" }
  | { type: "solution-toggled"; open: boolean }
  | { type: "progress-loaded"; hints: number; passed: boolean }
  | { type: "language-chosen"; language: LabState["language"] };

export type LabEvent = TextEvent | RunEvent | PanelEvent;
