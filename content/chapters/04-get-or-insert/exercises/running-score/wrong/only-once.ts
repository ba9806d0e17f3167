// Mistake: Only the first move is stored. After that the slot is
// full, and the write has to happen all the same: `insert` always
// stores.
import { Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  const current = score.unwrapOr(100) + points;
  score.getOrInsert(current);
  return current;
}
