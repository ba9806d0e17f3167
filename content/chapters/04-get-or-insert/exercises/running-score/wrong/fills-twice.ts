// Feedback: the second changed nothing
import { Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  let current = score.getOrInsert(100);
  current += points;
  return score.getOrInsert(current);
}
