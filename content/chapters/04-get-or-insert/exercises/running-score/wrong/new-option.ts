// Breaks: store
// Mistake: `addPoints` works out the new score, but it never changes
// the caller's `score`.
import { Option, Some } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  score = Some(score.unwrapOr(100) + points);
  return score.unwrap();
}
