// Breaks: store
// Mistake: `addPoints` stores the points of the latest move in
// `score`, instead of the new score.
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
