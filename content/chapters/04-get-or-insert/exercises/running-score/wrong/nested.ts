// Breaks: store
// Mistake: `addPoints` stores an Option inside `score`, instead of
// the number itself.
import { Option, Some } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  let current = score.getOrInsert(100);
  current += points;
  score.insert(Some(current));
  return current;
}
