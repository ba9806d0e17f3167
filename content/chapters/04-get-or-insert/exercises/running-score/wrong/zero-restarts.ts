// Breaks: new-score
// Mistake: `addPoints` treats a score of 0 as no score, and starts
// again from 100.
import { Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  return score.insert((score.unwrapOr(0) || 100) + points);
}
