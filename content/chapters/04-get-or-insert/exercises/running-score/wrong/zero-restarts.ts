// Explained as: falsy
import { Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  return score.insert((score.unwrapOr(0) || 100) + points);
}
