// A round is each run of eight answers, so there is nothing to save but the answers.
import { beliefsBehind, type Answer, type History } from "./answers.ts";
import { ALL_BELIEFS, type Belief } from "./beliefs.ts";

export const ROUND_LENGTH = 8;

export function endsRound(answerCount: number): boolean {
  return answerCount > 0 && answerCount % ROUND_LENGTH === 0;
}

export interface Round {
  /** Counting from 1. */
  number: number;
  /** Those that have been given so far. */
  answers: Answer[];
}

/** The round that the answer with this index is in, or will be in. */
export function roundAt({ answers }: History, index: number): Round {
  const before = Math.floor(index / ROUND_LENGTH);
  const start = before * ROUND_LENGTH;
  return { number: before + 1, answers: answers.slice(start, start + ROUND_LENGTH) };
}

export interface Miss {
  belief: Belief;
  /** The questions in which it was chosen, counting from 1. */
  positions: number[];
}

/** A round's mistakes: the most frequent first, and otherwise in the order of the course. */
export function missesIn({ answers }: Round): Miss[] {
  return ALL_BELIEFS.map((belief) => ({
    belief,
    positions: answers.flatMap((answer, index) =>
      beliefsBehind(answer).includes(belief) ? [index + 1] : [],
    ),
  }))
    .filter(({ positions }) => positions.length > 0)
    .sort((a, b) => b.positions.length - a.positions.length);
}
