// Breaks: new-score
// Mistake: When `score` is empty, `addPoints` sets it to 100 and
// leaves out the points of that first move.
import { Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  return score.insert(score.isSome() ? score.unwrap() + points : 100);
}
