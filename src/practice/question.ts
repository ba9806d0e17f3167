// A question as the page sees it, whichever generator made it.
import type { Span } from "../report/types.ts";
import type { Belief } from "./beliefs.ts";

/** A stretch of a program that a reader with one belief would misread. */
export interface Trap {
  belief: Belief;
  span: Span;
  /** The lines that the stretch prints, and the lines that such a reader expects. */
  printed: string[];
  expected: string[];
}

export interface Choice {
  output: string;
  /** The beliefs that together give this output. The choice with none is expected to be right. */
  beliefs: Belief[];
}

export interface Question {
  source: string;
  choices: Choice[];
  traps: Trap[];
}
