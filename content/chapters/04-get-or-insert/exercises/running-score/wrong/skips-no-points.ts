// Breaks: store
// Mistake: When the first move is worth 0 points, `addPoints` leaves
// `score` empty.
import { Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  if (points === 0) return score.unwrapOr(100);
  return score.insert(score.unwrapOr(100) + points);
}
