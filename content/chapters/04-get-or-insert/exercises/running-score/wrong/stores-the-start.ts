// Breaks: store
// Mistake: `addPoints` fills an empty `score` with 100, but it never
// stores the sum. The points appear only in the result.
import { Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  return score.getOrInsert(100) + points;
}
