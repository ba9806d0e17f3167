// Breaks: store
// Mistake: `addPoints` stores the new score only when `score` is
// empty, so every move after the first is forgotten.
import { Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  const current = score.unwrapOr(100) + points;
  score.getOrInsert(current);
  return current;
}
