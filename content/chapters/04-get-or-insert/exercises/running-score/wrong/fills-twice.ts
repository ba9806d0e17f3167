// Breaks: new-score
// Mistake: `addPoints` fills an empty `score` with 100, and then
// always returns what `score` holds. The points reach neither the
// Option nor the result.
import { Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  let current = score.getOrInsert(100);
  current += points;
  return score.getOrInsert(current);
}
