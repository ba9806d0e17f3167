// The one thing to do after a round.
import type { History } from "./answers.ts";
import type { Belief } from "./beliefs.ts";
import { ALL_CHAPTERS } from "./reach.ts";
import { missesIn, ROUND_LENGTH, type Round } from "./round.ts";
import { standingsOf } from "./standings.ts";

export type NextStep =
  | { kind: "reread"; belief: Belief; because: "low-score" | "repeated" }
  | { kind: "chapter"; number: number }
  | { kind: "round"; after: "slips" | "full-score" };

/** Guessing gets 2 of 8, and 4 or fewer in 97 rounds out of 100. */
const LOW_SCORE = ROUND_LENGTH / 2;

export function scoreOf({ answers }: Round): number {
  return answers.filter(({ right }) => right).length;
}

/** `chapters` is how many of them the questions may draw on. */
export function nextStepAfter(round: Round, history: History, chapters: number): NextStep {
  const misses = missesIn(round);
  const score = scoreOf(round);
  if (misses[0] && score <= LOW_SCORE)
    return { kind: "reread", belief: misses[0].belief, because: "low-score" };

  const held = standingsOf(history).filter(({ status }) => status === "held");
  const repeated = misses.find(
    ({ belief, positions }) => positions.length > 1 || held.some((it) => it.belief === belief),
  );
  if (repeated) return { kind: "reread", belief: repeated.belief, because: "repeated" };
  if (score < ROUND_LENGTH) return { kind: "round", after: "slips" };
  return chapters < ALL_CHAPTERS
    ? { kind: "chapter", number: chapters + 1 }
    : { kind: "round", after: "full-score" };
}
