// Breaks: new-score
// Mistake: `addPoints` stores the new score, but it returns the score
// from before the move.
import { Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  const old = score.unwrapOr(100);
  score.insert(old + points);
  return old;
}
