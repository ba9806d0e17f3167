// Feedback: `getOrInsert` never changes a full slot
import { Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  const current = score.unwrapOr(100) + points;
  score.getOrInsert(current);
  return current;
}
