import { Option } from "option-defaults";

export function addPoints(
  score: Option<number>,
  points: number,
): number {
  const current = score.getOrInsert(100) + points;
  score.replace(current);
  return current;
}
