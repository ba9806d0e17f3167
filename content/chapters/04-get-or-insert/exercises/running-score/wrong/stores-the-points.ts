// Mistake: The slot gets the points of the last move, and not the new
// score.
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
