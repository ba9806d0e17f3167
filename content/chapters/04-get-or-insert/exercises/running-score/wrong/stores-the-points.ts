// Feedback: the points of this move
import { Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  let current = score.getOrInsert(100);
  current += points;
  score.insert(points);
  return current;
}
