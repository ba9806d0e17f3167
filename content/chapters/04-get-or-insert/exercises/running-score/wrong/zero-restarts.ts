// Feedback: A score of 0 started again
import { Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  return score.insert((score.unwrapOr(0) || 100) + points);
}
