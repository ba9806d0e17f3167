import type { Module, Replacement, Span } from "./program.ts";
import { PROBE_PREFIX } from "./specifiers.ts";
import type { CaseAddress } from "./story.ts";

/** The answer calls this, with a number of its own, before each statement of its functions. */
export const REACHED = `${PROBE_PREFIX}reached`;

/** What some value of an expression must be, in the failing case, for a change's words to be true. */
export type Premise =
  | "option"
  | "some"
  | "none"
  | "not-option"
  | "function"
  | "not-function"
  | "promise"
  | "falsy"
  | "nullish"
  | "index";

/** A small change to an answer, which may mend it. */
export interface Change {
  /** In the compiled answer, and in the source, in the order they stand. */
  splices: Replacement[];
  edits: Replacement[];
  line: number;
  /** What is the matter there, should the change mend the answer. Absent if `watched` is to show it. */
  matter?: string;
  /**
   * Whether the old and the new code differ only where `matter` is true. Then to mend the broken
   * rule proves the words.
   */
  isExact: boolean;
  /** If the case goes wrong in this way, that bears the words out, and a whole rule is enough to mend. */
  shownBy?: "calls" | "state";
  /** An expression of the compiled answer. */
  premise?: Span & { is: Premise };
  /** An expression that it puts off. The failing case must then evaluate that less often. */
  defers?: Span;
  /** If it changes several places alike: all but the one that it names. That must not mend the case. */
  others?: Replacement[];
  /** Cruder changes to the same place. If one of them mends as much, this one mends only by luck. */
  controls: Replacement[][];
  /** Whether it undoes a common slip. Any other change is a guess. */
  isSlip: boolean;
  /** If it replaces one expression: whether to report that value, or only whether it is truthy. */
  watched?: "value" | "test";
  /** The code of its premise, or else the code that it changes, between backticks. */
  quoted: string;
  /** Names from the library that it uses, and the answer has not imported. */
  imports: string[];
}

/** The search for what is the matter with an answer. */
export interface Search {
  failing: CaseAddress;
  /** The answer, compiled with no trace. */
  base: Module;
  changes: Change[];
  /** Kept wrong answers, to compare it with. */
  mistakes: Module[];
  milliseconds: number;
}
