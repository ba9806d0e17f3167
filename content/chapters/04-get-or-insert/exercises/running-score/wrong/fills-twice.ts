// Mistake: The slot gets 100 at the first move, and never changes.
// `getOrInsert` leaves a full slot alone, and a number is copied out
// of it: write the new score back with `insert`.
import { Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  let current = score.getOrInsert(100);
  current += points;
  return score.getOrInsert(current);
}
